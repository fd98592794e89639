import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { isFunctionNode } from '../../syntax/functions';
import { isEqualityTest } from '../../syntax/nullish-comparison';
import { unwrap } from '../../syntax/unwrap';

/** Whether an expression is run to see if it throws: `try { return !!new URL(text); } catch { … }`. */
export function isProbe(expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  if (node.type === AST_NODE_TYPES.UnaryExpression) return isProbe(node.argument);
  if (isEqualityTest(node) || node.type === AST_NODE_TYPES.LogicalExpression)
    return isProbe(node.left) || isProbe(node.right);
  const canThrow = /^(Await|Call|Member|New)Expression$/.test(node.type);
  const guarded = canThrow ? guardedBlockAround(node) : undefined;
  if (!guarded) return false;
  if (node.type === AST_NODE_TYPES.NewExpression) return true;
  // A longer block is guarded for the sake of its other statements.
  const [only, ...others] = guarded.body;
  return others.length === 0 && only !== undefined && givesOnlyAnAnswer(only);
}

function guardedBlockAround(node: TSESTree.Node): TSESTree.BlockStatement | undefined {
  for (let at = node; at.parent && !isFunctionNode(at); at = at.parent) {
    const { parent } = at;
    if (parent.type === AST_NODE_TYPES.TryStatement && parent.block === at && parent.handler)
      return parent.block;
  }
  return undefined;
}

/** `return !!probe`, `ok = !!probe`, `return probe && true` or `if (probe) return true`. */
function givesOnlyAnAnswer(node: TSESTree.Node | null): boolean {
  switch (node?.type) {
    case AST_NODE_TYPES.ReturnStatement:
      return givesOnlyAnAnswer(node.argument);
    case AST_NODE_TYPES.ExpressionStatement:
      return givesOnlyAnAnswer(node.expression);
    case AST_NODE_TYPES.BlockStatement:
      return node.body.every(givesOnlyAnAnswer);
    case AST_NODE_TYPES.ConditionalExpression:
    case AST_NODE_TYPES.IfStatement:
      return givesOnlyAnAnswer(node.consequent);
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.LogicalExpression:
      return givesOnlyAnAnswer(node.right);
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator === '!';
    case AST_NODE_TYPES.Literal:
      return typeof node.value === 'boolean';
    default:
      return node !== null && isEqualityTest(node);
  }
}
