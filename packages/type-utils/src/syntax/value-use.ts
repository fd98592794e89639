import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * Whether the node is the condition of an `if`, a loop or a `? :`.
 *
 * @example
 * isConditionOfParent(node); // true for `a` in `while (a)`
 */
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

/**
 * Whether nothing can tell one falsy result of the expression from another.
 *
 * @example
 * const canBecomeChain = areFalsyResultsAlike(logical); // true in `if (a && a.b)`
 */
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

/**
 * The expression that has this one's value, or a choice of it, as its own.
 *
 * @example
 * passesValueTo(node); // `a ?? b`, for its `b`
 */
export function passesValueTo(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  const passes =
    parent?.type === AST_NODE_TYPES.LogicalExpression ||
    (parent?.type === AST_NODE_TYPES.ConditionalExpression && parent.test !== node) ||
    (parent?.type === AST_NODE_TYPES.SequenceExpression && parent.expressions.at(-1) === node);
  return passes ? parent : undefined;
}

/**
 * Whether the value is only ever tested, as all or part of a condition.
 *
 * @example
 * isInCondition(node); // true for `b` in `if (a && b)`
 */
export function isInCondition(node: TSESTree.Node): boolean {
  for (let at: TSESTree.Node | undefined = node; at;) {
    if (isConditionOfParent(at)) return true;
    const parent: TSESTree.Node | undefined = at.parent;
    const isNegated: boolean =
      parent?.type === AST_NODE_TYPES.UnaryExpression && parent.operator === '!';
    at = isNegated ? parent : passesValueTo(at);
  }
  return false;
}
