import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

/** Whether the node is the condition of an `if`, a loop or a `? :`. */
export function isConditionOfParent(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ConditionalExpression:
    case AST_NODE_TYPES.DoWhileStatement:
    case AST_NODE_TYPES.ForStatement:
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.WhileStatement:
      return parent.test === node;
    default:
      return false;
  }
}

/** Whether nothing can tell one falsy result of the expression from another. */
export function areFalsyResultsAlike(node: TSESTree.Node): boolean {
  for (let at = node; at.parent; at = at.parent) {
    const { parent } = at;
    if (isConditionOfParent(at)) return true;
    switch (parent.type) {
      case AST_NODE_TYPES.ExpressionStatement:
        return true;
      case AST_NODE_TYPES.UnaryExpression:
        return parent.operator === '!' || parent.operator === 'void';
      case AST_NODE_TYPES.LogicalExpression:
        if (parent.left === at && parent.operator !== '&&') return parent.operator === '||';
        break;
      case AST_NODE_TYPES.ConditionalExpression:
        break;
      default:
        return false;
    }
  }
  return false;
}
