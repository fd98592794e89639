import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { staticKeyOf } from '../../syntax/names';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { isConditionOfParent, isInCondition } from '../../syntax/value-use';
import { unitOfType, writtenUnitOf } from '../units';
import { isProbe } from './probe';
import type { Check } from './purpose';

/** The platform's methods that change their object and return one. */
const MUTATORS =
  /^(add|set|assign|define(Property|Properties)|freeze|(append|remove|replace)Child|insertBefore|copyWithin|fill|reverse|sort|splice)$/;

/** Whether what is tested is run for what it does, so that the check cannot go without it. */
export function isThereForEffect(types: Types, check: Check): boolean {
  if (check.question === 'comparison') return isProbe(check.node);
  const whole = outermostWrapper(check.node);
  const node = unwrap(whole);
  if (keepsOperand(whole, check)) return false;
  if (isProbe(node)) return true;
  switch (node.type) {
    case AST_NODE_TYPES.AssignmentExpression:
      // `if (role = 'admin')` was meant to compare.
      return !isInCondition(whole) || !writtenUnitOf(types, node.right) || isInLoopHead(whole);
    case AST_NODE_TYPES.SequenceExpression:
      return true;
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator === 'void' && node.argument.type !== AST_NODE_TYPES.Literal;
    case AST_NODE_TYPES.AwaitExpression:
      return isStep(types, whole, unwrap(node.argument));
    default:
      return isStep(types, whole, node);
  }
}

/** In `load() || fallback` and `load()?.id` it is the check that goes, and the call stays. */
function keepsOperand(node: TSESTree.Node, { question, outcome }: Check): boolean {
  if (question === 'nullishness') return !outcome;
  const { parent } = node;
  return (
    parent?.type === AST_NODE_TYPES.LogicalExpression &&
    parent.left === node &&
    (parent.operator === '||') === outcome
  );
}

function isInLoopHead(node: TSESTree.Node): boolean {
  let test = node;
  while (test.parent && !isConditionOfParent(test)) test = test.parent;
  return test !== node && /^(For|While|DoWhile)Statement$/.test(test.parent?.type ?? '');
}

/** Whether a call is one of several that `&&`, `||` or `??` run in turn. */
function isStep(types: Types, operand: TSESTree.Node, call: TSESTree.Node): boolean {
  if (call.type !== AST_NODE_TYPES.CallExpression) return false;
  let negated = operand;
  while (negated.parent?.type === AST_NODE_TYPES.UnaryExpression) negated = negated.parent;
  const chain = negated.parent;
  if (chain?.type !== AST_NODE_TYPES.LogicalExpression) return false;
  const callee = unwrap(call.callee);
  if (callee.type === AST_NODE_TYPES.MemberExpression && MUTATORS.test(staticKeyOf(callee) ?? ''))
    return true;
  // `user() && user().name` only asks.
  const { sourceCode } = types;
  if (chain.left === negated && sourceCode.getText(chain.right).includes(sourceCode.getText(call)))
    return false;
  return !isInCondition(negated) || unitOfType(types.typeOf(operand)) !== undefined;
}
