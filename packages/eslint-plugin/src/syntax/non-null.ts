import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';

/** Removes the `!` of a non-null assertion. */
export function removeAssertion(
  fixer: TSESLint.RuleFixer,
  { range: [, end] }: TSESTree.TSNonNullExpression,
): TSESLint.RuleFix {
  return fixer.removeRange([end - 1, end]);
}

/** The member access or call that goes on from an expression, as `.b` goes on from `a`. */
export function nextLinkOf(
  node: TSESTree.Node,
): TSESTree.CallExpression | TSESTree.MemberExpression | undefined {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.MemberExpression && parent.object === node) return parent;
  return parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node
    ? parent
    : undefined;
}

/** The whole run of member accesses, calls and `!` that starts with an expression. */
export function lastLinkOf(node: TSESTree.Node): TSESTree.Node {
  let last = node;
  while (
    last.parent &&
    (nextLinkOf(last) ?? last.parent.type === AST_NODE_TYPES.TSNonNullExpression)
  )
    last = last.parent;
  return last;
}
