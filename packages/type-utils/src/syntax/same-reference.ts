import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import { MAX_REFERENCE_DEPTH } from '../limits';
import { staticKeyOf } from './names';
import { unwrap } from './unwrap';

type SourceCode = Readonly<TSESLint.SourceCode>;

const paths = new WeakMap<TSESTree.Node, string | undefined>();

/**
 * A string that is equal for two expressions that name the same place: `a.b`, `a?.['b']` and
 * `(a as A).b!`. The path of a member starts with the path of its object and a `/`.
 */
export function referencePath(sourceCode: SourceCode, node: TSESTree.Node): string | undefined {
  if (!paths.has(node)) paths.set(node, pathOf(sourceCode, node));
  return paths.get(node);
}

/**
 * Whether two expressions name the same variable or the same member of it.
 *
 * @example
 * const testsItself = isSameReference(sourceCode, logical.left, logical.right);
 */
export function isSameReference(
  sourceCode: SourceCode,
  left: TSESTree.Node,
  right: TSESTree.Node,
): boolean {
  const path = referencePath(sourceCode, left);
  return path !== undefined && path === referencePath(sourceCode, right);
}

function pathOf(sourceCode: SourceCode, node: TSESTree.Node): string | undefined {
  const steps: string[] = [];
  let at = unwrap(node);
  for (; at.type === AST_NODE_TYPES.MemberExpression; at = unwrap(at.object)) {
    if (steps.length === MAX_REFERENCE_DEPTH) return undefined;
    const name = staticKeyOf(at);
    const key = name === undefined ? referencePath(sourceCode, at.property) : JSON.stringify(name);
    if (key === undefined) return undefined;
    steps.push(`/[${key}]`);
  }
  const root = rootOf(sourceCode, at);
  return root === undefined ? undefined : root + steps.reverse().join('');
}

function rootOf(sourceCode: SourceCode, node: TSESTree.Node): string | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.Identifier:
      return `<${node.name}@${String(variableOf(sourceCode, node)?.identifiers[0]?.range[0])}>`;
    case AST_NODE_TYPES.MetaProperty:
      return `<${node.meta.name}.${node.property.name}>`;
    case AST_NODE_TYPES.Super:
      return '<super>';
    case AST_NODE_TYPES.ThisExpression:
      return '<this>';
    default:
      return undefined;
  }
}
