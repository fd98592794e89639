import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

/**
 * Removes the `!` of a non-null assertion.
 *
 * @example
 * if (node.type === AST_NODE_TYPES.TSNonNullExpression) return removeAssertion(fixer, node);
 */
export function removeAssertion(
  fixer: TSESLint.RuleFixer,
  { range: [, end] }: TSESTree.TSNonNullExpression,
): TSESLint.RuleFix {
  return fixer.removeRange([end - 1, end]);
}

/**
 * The member access or call that goes on from an expression, as `.b` goes on from `a`.
 *
 * @example
 * const isDereferenced = nextLinkOf(node)?.optional === false;
 */
export function nextLinkOf(
  node: TSESTree.Node,
): TSESTree.CallExpression | TSESTree.MemberExpression | undefined {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.MemberExpression && parent.object === node) return parent;
  return parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node
    ? parent
    : undefined;
}

/**
 * The whole run of member accesses, calls and `!` that starts with an expression.
 *
 * @example
 * lastLinkOf(node); // `a.b().c`, for its `a`
 */
export function lastLinkOf(node: TSESTree.Node): TSESTree.Node {
  let last = node;
  while (
    last.parent &&
    (nextLinkOf(last) ?? last.parent.type === AST_NODE_TYPES.TSNonNullExpression)
  )
    last = last.parent;
  return last;
}
