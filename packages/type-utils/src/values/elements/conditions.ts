import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { guardedArgumentOf } from '../../calls/guarded-argument';
import type { Types } from '../../engine/types';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { isGlobal } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { initializerOfConstant } from '../constant-bindings';
import type { FlowNode } from '../flow/flow-node';
import type { Changes, Watched } from './changes';

/** A test without `!`, `&&` or `||`, and how it turned out. */
export interface Condition {
  readonly test: TSESTree.Node;
  readonly outcome: boolean;
}

function standaloneCallAt(step: FlowNode): TSESTree.CallExpression | undefined {
  if (step.kind !== 'effect' || step.node.type !== AST_NODE_TYPES.CallExpression) return undefined;
  return step.node.parent.type === AST_NODE_TYPES.ExpressionStatement ? step.node : undefined;
}

/** Whether the step is a call, such as `process.exit()`, that does not return. */
export function neverReturns(types: Types, step: FlowNode): boolean {
  const call = standaloneCallAt(step);
  return call !== undefined && types.typeOf(call).kind === 'never';
}

/** What is known once a test or an assertion has passed, as far as it still holds of what is watched. */
export function conditionsAt(
  changes: Changes,
  step: FlowNode,
  watched: readonly Watched[],
): Condition[] {
  const { types } = changes;
  const { sourceCode } = types;
  const partsOf = (written: TSESTree.Node, outcome: boolean, depth: number): Condition[] => {
    const test = unwrap(written);
    if (depth > MAX_ORIGIN_DEPTH) return [];
    if (test.type === AST_NODE_TYPES.UnaryExpression && test.operator === '!')
      return partsOf(test.argument, !outcome, depth + 1);
    if (test.type === AST_NODE_TYPES.LogicalExpression && test.operator === (outcome ? '&&' : '||'))
      return [test.left, test.right].flatMap((side) => partsOf(side, outcome, depth + 1));
    if (test.type === AST_NODE_TYPES.CallExpression && isGlobal(sourceCode, test.callee, 'Boolean'))
      return test.arguments.slice(0, 1).flatMap((each) => partsOf(each, outcome, depth + 1));
    // `const isEmpty = rows.length === 0`
    const alias =
      test.type === AST_NODE_TYPES.Identifier && !changes.isCertain
        ? initializerOfConstant(sourceCode, test)
        : undefined;
    const standsForTest =
      alias?.parent.type === AST_NODE_TYPES.VariableDeclarator &&
      /^(Binary|Call|Logical|Unary)Expression$/.test(alias.type) &&
      types.typeOf(alias).isBoolean &&
      changes.isKeptSince(alias.parent.id, step, watched);
    return standsForTest ? partsOf(alias, outcome, depth + 1) : [{ test, outcome }];
  };
  if (step.kind === 'test') return partsOf(step.expression, step.outcome, 0);
  const call = standaloneCallAt(step);
  const mayAssert = call?.arguments.length && !changes.isCertain;
  const guarded = mayAssert ? guardedArgumentOf(types, call) : undefined;
  return guarded?.predicate.asserts && !guarded.predicate.type
    ? partsOf(guarded.argument, true, 0)
    : [];
}
