import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { isArrayOrTuple } from '../kinds/arrays';
import { isNullishType, possibleTypes } from '../kinds/possible-types';
import { staticKeyOf } from '../syntax/names';
import { unwrap } from '../syntax/unwrap';

const TESTING_METHODS = new Set([
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
]);

/**
 * The callback of `filter`, `some` and the like on an array, whose result is used as a condition.
 *
 * @example
 * const test = arrayPredicateOf(types, call); // `isOpen` in `rows.filter(isOpen)`
 */
export function arrayPredicateOf(
  types: Types,
  call: TSESTree.CallExpression,
): TSESTree.Expression | undefined {
  const callee = unwrap(call.callee);
  const [callback] = call.arguments;
  if (!callback || callback.type === AST_NODE_TYPES.SpreadElement) return undefined;
  if (callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  if (!TESTING_METHODS.has(staticKeyOf(callee) ?? '')) return undefined;
  const receivers = possibleTypes(types.typeOf(callee.object)).filter((t) => !isNullishType(t));
  return receivers.length > 0 && receivers.every(isArrayOrTuple) ? callback : undefined;
}
