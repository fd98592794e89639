import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { possibleTypes } from '../kinds/possible-types';
import { isTypeAssertion, type TypeAssertion } from '../syntax/assertions';
import { enclosingFunction } from '../syntax/functions';
import { isEqualityTest } from '../syntax/nullish-comparison';
import { isSameReference } from '../syntax/same-reference';
import { forEachNode } from '../syntax/traverse';
import { unwrap } from '../syntax/unwrap';
import { isInCondition } from '../syntax/value-use';

type Test = 'comparison' | 'kind' | 'switch' | 'truthiness';

/**
 * Whether an assertion, or the annotation of a constant, keeps a test from narrowing a value in a
 * way that other code may not compile with: as a comparison that is now impossible, or a use of
 * what is now `never`.
 *
 * @example
 * // True in `while ((state as State) !== 'done') { step(); if (state === 'done') log(); }`.
 * const canRemove = !preventsNarrowing(types, assertion);
 */
export function preventsNarrowing(
  types: Types,
  node: TSESTree.VariableDeclarator | TypeAssertion,
): boolean {
  if (isTypeAssertion(node)) {
    const { parent } = node;
    const isObject = parent.type === AST_NODE_TYPES.MemberExpression && parent.object === node;
    const tested = isObject ? parent : node;
    const test = testOf(tested);
    return test !== undefined && mayRuleOutTooMuch(types, tested, test);
  }
  // Only without an annotation does `const isDone = state === 'done'` stand for its test.
  const { init, parent } = node;
  if (!init || parent.kind !== 'const') return false;
  if (init.type === AST_NODE_TYPES.MemberExpression)
    return mayRuleOutTooMuch(types, init, 'comparison');
  return operandsOf(init).some((operand) => {
    const test = testOf(operand);
    return test !== undefined && test !== 'truthiness' && mayRuleOutTooMuch(types, operand, test);
  });
}

function operandsOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === AST_NODE_TYPES.UnaryExpression) return operandsOf(node.argument);
  const isOperation =
    node.type === AST_NODE_TYPES.BinaryExpression || node.type === AST_NODE_TYPES.LogicalExpression;
  return isOperation ? [node.left, node.right].flatMap(operandsOf) : [node];
}

function mayRuleOutTooMuch(types: Types, tested: TSESTree.Node, test: Test): boolean {
  const alternatives = possibleTypes(types.typeOf(tested));
  const isChoice = alternatives.length > 1;
  const isAlwaysTruthy =
    types.settings.strictNullChecks && alternatives.every(({ kind }) => kind === 'object');
  if (test === 'truthiness' && isAlwaysTruthy) return isTypeAssertion(tested);
  const canLeaveNothing = test === 'switch' || (test === 'kind' && !isChoice);
  if (!isChoice && !canLeaveNothing) return false;

  const { sourceCode } = types;
  const others: TSESTree.Node[] = [];
  forEachNode(sourceCode, enclosingFunction(tested) ?? sourceCode.ast, (node) => {
    if (node === tested) return 'skip';
    if (isSameReference(sourceCode, unwrap(node), unwrap(tested))) others.push(node);
    return undefined;
  });
  return others.some(
    (other) =>
      (canLeaveNothing && other.range[0] > tested.range[0]) ||
      (isChoice && testOf(other) !== undefined),
  );
}

function testOf(node: TSESTree.Node): Test | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.SwitchStatement:
      return 'switch';
    case AST_NODE_TYPES.UnaryExpression:
      if (parent.operator === 'typeof') return 'kind';
      return parent.operator === '!' ? 'truthiness' : undefined;
    case AST_NODE_TYPES.BinaryExpression:
      if (isEqualityTest(parent)) return 'comparison';
      return parent.operator === (parent.left === node ? 'instanceof' : 'in') ? 'kind' : undefined;
    default:
      return isInCondition(node) ? 'truthiness' : undefined;
  }
}
