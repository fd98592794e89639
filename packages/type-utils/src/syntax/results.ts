import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * The operands that an expression evaluates to, and so hands its context to.
 *
 * @example
 * resultsOf(node); // `a` and `b ?? c`, for `ok ? a : (b ?? c)`
 */
export function resultsOf(node: TSESTree.Node): readonly TSESTree.Node[] {
  switch (node.type) {
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.SpreadElement:
      return [node.argument];
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
      return [node.expression];
    case AST_NODE_TYPES.ConditionalExpression:
      return [node.consequent, node.alternate];
    case AST_NODE_TYPES.LogicalExpression:
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case AST_NODE_TYPES.SequenceExpression:
      return node.expressions.slice(-1);
    default:
      return [];
  }
}

/**
 * Whether the expression makes an object whose excess properties its context would refuse.
 *
 * @example
 * hasFreshObject(node); // true for `[{ id: 1 }]`
 */
export function hasFreshObject(node: TSESTree.Node): boolean {
  const pending = new Set([node]);
  for (const each of pending) {
    if (each.type === AST_NODE_TYPES.ObjectExpression) return true;
    const parts = each.type === AST_NODE_TYPES.ArrayExpression ? each.elements : resultsOf(each);
    for (const part of parts) if (part) pending.add(part);
  }
  return false;
}
