import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isGlobal, passesValueTo } from '@veritype/type-utils/syntax';

export function isCoercedToBoolean(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  let whole = node;
  for (let outer = passesValueTo(whole); outer; outer = passesValueTo(whole)) whole = outer;
  const { parent } = whole;
  return (
    parent?.type === AST_NODE_TYPES.CallExpression && isGlobal(sourceCode, parent.callee, 'Boolean')
  );
}

/** Whether an `&&` is among the logical operators that the node is joined with. */
export function isMixedWithAnd(node: TSESTree.Node): boolean {
  let whole = node;
  while (whole.parent?.type === AST_NODE_TYPES.LogicalExpression) whole = whole.parent;
  const pending: TSESTree.Node[] =
    whole.type === AST_NODE_TYPES.AssignmentExpression ? [whole.right] : [whole];
  for (let at = pending.pop(); at; at = pending.pop()) {
    if (at.type !== AST_NODE_TYPES.LogicalExpression) continue;
    if (at.operator === '&&') return true;
    pending.push(at.left, at.right);
  }
  return false;
}
