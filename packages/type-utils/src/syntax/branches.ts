import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * * The expressions of which one gives the value of `node`, in source order: the arms of `?:`, `||`
 * and `??`, and the right side of `&&`, `=` and a comma. An assertion is a value of its own.
 *
 * @example
 * valueBranchesOf(node); // `a`, `b` and `c`, for `ok ? a : (b ?? c)`
 */
export function valueBranchesOf(node: TSESTree.Node): TSESTree.Node[] {
  const branches: TSESTree.Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const arms = armsOf(next);
    if (arms) pending.push(...arms.reverse());
    else branches.push(next);
  }
  return branches;
}

function armsOf(node: TSESTree.Node): TSESTree.Node[] | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.ConditionalExpression:
      return [node.consequent, node.alternate];
    case AST_NODE_TYPES.LogicalExpression:
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case AST_NODE_TYPES.AssignmentExpression:
      if (node.operator === '||=' || node.operator === '??=') return [node.left, node.right];
      return node.operator === '=' ? [node.right] : undefined;
    case AST_NODE_TYPES.SequenceExpression:
      return node.expressions.slice(-1);
    case AST_NODE_TYPES.TSNonNullExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return [node.expression];
    default:
      return undefined;
  }
}

/**
 * Whether an assignment stores its right side as it is: `=`, `||=`, `&&=` or `??=`.
 *
 * @example
 * const stored = storesRightSide(assignment) ? assignment.right : undefined;
 */
export function storesRightSide({ operator }: TSESTree.AssignmentExpression): boolean {
  return operator === '=' || operator === '||=' || operator === '&&=' || operator === '??=';
}
