import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypePredicate } from '../engine/model/signature';
import type { Types } from '../engine/types';

export interface GuardedArgument {
  readonly argument: TSESTree.Expression;
  /** With no `type`, the call asserts that the argument is truthy. */
  readonly predicate: TypePredicate;
}

/**
 * The argument that a call's `value is T` or `asserts value` signature is about.
 *
 * @example
 * const checked = guardedArgumentOf(types, call)?.argument; // `x` in `isRow(x)`
 */
export function guardedArgumentOf(
  types: Types,
  call: TSESTree.CallExpression,
): GuardedArgument | undefined {
  if (call.arguments.length === 0) return undefined;
  const predicate = types.signatureOf(call)?.predicate;
  if (!predicate || predicate.subject === 'this') return undefined;
  const leading = call.arguments.slice(0, predicate.subject + 1);
  if (leading.some(({ type }) => type === AST_NODE_TYPES.SpreadElement)) return undefined;
  const argument = leading[predicate.subject] as TSESTree.Expression | undefined;
  return argument && { argument, predicate };
}
