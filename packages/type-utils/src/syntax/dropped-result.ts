import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { outermostWrapper } from './unwrap';

/**
 * Whether nothing reads the value of an expression: it is a statement, or gives its value to one.
 * A value under `void` counts as read, because that drops it on purpose.
 *
 * @example
 * isResultDropped(call); // true for `save()` in `ready && save();`
 */
export function isResultDropped(expression: TSESTree.Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ExpressionStatement:
      return true;
    case AST_NODE_TYPES.ForStatement:
      return parent.test !== node;
    case AST_NODE_TYPES.AwaitExpression:
      return isResultDropped(parent);
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test !== node && isResultDropped(parent);
    case AST_NODE_TYPES.LogicalExpression:
      return parent.right === node && isResultDropped(parent);
    case AST_NODE_TYPES.SequenceExpression:
      return parent.expressions.at(-1) !== node || isResultDropped(parent);
    default:
      return false;
  }
}
