import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isWrapper } from '@veritype/type-utils/syntax';

/** The node that takes an expression's value, past the operators that only hand it on. */
export function consumerOf(node: TSESTree.Expression): TSESTree.Node | undefined {
  for (let value: TSESTree.Node = node; value.parent; value = value.parent) {
    const parent: TSESTree.Node = value.parent;
    if (discards(parent, value)) return undefined;
    if (!handsOn(parent, value)) return parent;
  }
  return undefined;
}

function discards(parent: TSESTree.Node, value: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.ExpressionStatement:
      return true;
    case AST_NODE_TYPES.ForStatement:
      return parent.test !== value;
    case AST_NODE_TYPES.SequenceExpression:
      return parent.expressions.at(-1) !== value;
    default:
      return false;
  }
}

function handsOn(parent: TSESTree.Node, value: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test !== value;
    case AST_NODE_TYPES.LogicalExpression:
      return parent.right === value;
    case AST_NODE_TYPES.SequenceExpression:
      return true;
    default:
      return isWrapper(parent);
  }
}
