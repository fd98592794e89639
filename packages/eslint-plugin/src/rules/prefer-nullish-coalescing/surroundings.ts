import { arrayPredicateOf, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction, isGlobal, passesValueTo } from '@veritype/type-utils/syntax';

export function isCoercedToBoolean(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  const { parent } = outermostCarrier(node);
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

/** Whether the value is what the callback of `filter`, `some` or the like returns. */
export function isResultOfPredicate(types: Types, node: TSESTree.Node): boolean {
  const result = outermostCarrier(node);
  const callback = enclosingFunction(result);
  if (callback?.body !== result && result.parent?.type !== AST_NODE_TYPES.ReturnStatement)
    return false;
  if (!callback) return false;
  const named = callback.type === AST_NODE_TYPES.FunctionDeclaration ? callback : callback.parent;
  const isNamed = named === callback || named.type === AST_NODE_TYPES.VariableDeclarator;
  const references = isNamed
    ? types.sourceCode.getDeclaredVariables(named)[0]?.references
    : undefined;
  return [callback, ...(references ?? []).map(({ identifier }) => identifier)].some(
    (use) =>
      use.parent.type === AST_NODE_TYPES.CallExpression &&
      arrayPredicateOf(types, use.parent) === use,
  );
}

function outermostCarrier(node: TSESTree.Node): TSESTree.Node {
  const outer = passesValueTo(node);
  return outer ? outermostCarrier(outer) : node;
}
