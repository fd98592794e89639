import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { enclosingNamespace, variableOf } from './scopes';

/**
 * A file names the same few types again and again, and one question can answer for them all.
 *
 * @returns A function from a node to the first that it was given with the same meaning.
 */
export function firstMentions(
  sourceCode: Readonly<TSESLint.SourceCode>,
): (name: TSESTree.Node) => TSESTree.Node {
  const mentions = new Map<string, TSESTree.Node>();
  return (name) => {
    const key = meaningOf(sourceCode, name);
    if (key === undefined) return name;
    const first = mentions.get(key);
    if (!first) mentions.set(key, name);
    return first ?? name;
  };
}

/** For `A` or `a.B` as a type, unless a declaration below the top level may be meant. */
function meaningOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  name: TSESTree.Node,
): string | undefined {
  if (name.parent?.type !== AST_NODE_TYPES.TSTypeReference) return undefined;
  const [first, member] =
    name.type === AST_NODE_TYPES.TSQualifiedName ? [name.left, name.right.name] : [name, ''];
  if (first.type !== AST_NODE_TYPES.Identifier) return undefined;
  const owner = variableOf(sourceCode, first)?.scope.block ?? sourceCode.ast;
  if (owner !== sourceCode.ast) return undefined;
  const namespace = enclosingNamespace(sourceCode.getScope(first));
  return `${first.name}.${member} ${String(namespace?.range[0])}`;
}
