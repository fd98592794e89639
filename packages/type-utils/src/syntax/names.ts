import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Whether the node is the global of this name, and not something that shadows it.
 *
 * @example
 * const isUndefined = isGlobal(sourceCode, node, 'undefined');
 */
export function isGlobal(sourceCode: SourceCode, node: TSESTree.Node, name: string): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier || node.name !== name) return false;
  return (variableOf(sourceCode, node)?.defs.length ?? 0) === 0;
}

/**
 * The key of `a.b`, `a['b']`, `a[0]`, `a.#b` or `{ b: … }`, if the syntax alone gives it.
 *
 * @example
 * const isLength = staticKeyOf(member) === 'length';
 */
export function staticKeyOf(
  node: Extract<TSESTree.Node, { key: unknown; computed: boolean }> | TSESTree.MemberExpression,
): string | undefined {
  const key = node.type === AST_NODE_TYPES.MemberExpression ? node.property : node.key;
  if (key.type === AST_NODE_TYPES.PrivateIdentifier) return `#${key.name}`;
  if (key.type === AST_NODE_TYPES.Identifier) return node.computed ? undefined : key.name;
  if (key.type === AST_NODE_TYPES.Literal) return String(key.value);
  return key.type === AST_NODE_TYPES.TemplateLiteral && key.expressions.length === 0
    ? (key.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}
