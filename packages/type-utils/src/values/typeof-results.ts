import type { Checker } from '../engine/model/checker';
import type { Type } from '../engine/model/type';
import { extendsBuiltIn } from '../kinds/built-ins';
import { isTopType, primitiveOf } from '../kinds/possible-types';

const PRIMITIVE_RESULTS = ['bigint', 'boolean', 'number', 'string', 'symbol'] as const;

/**
 * What `typeof` can give for a value of one alternative.
 *
 * @example
 * typeofResultsOf(types.checker, type); // ['object'] for `null`
 */
export function typeofResultsOf(checker: Checker, type: Type): readonly string[] {
  if (type.kind === 'never') return [];
  if (isTopType(type.upperBound)) return [...PRIMITIVE_RESULTS, 'function', 'object', 'undefined'];
  const primitive = primitiveOf(type);
  if (primitive) return [primitive === 'null' ? 'object' : primitive];
  const isFunction =
    type.callSignatures.length > 0 ||
    type.constructSignatures.length > 0 ||
    extendsBuiltIn(type, ['Function']);
  if (isFunction) return ['function'];
  if (type.kind === 'nonPrimitive') return ['function', 'object'];
  // Like the compiler, take `{ name: string }` for an object, though a function fits it too.
  const holdsAnyValue = PRIMITIVE_RESULTS.every((name) =>
    checker.intrinsic(name).isAssignableTo(type),
  );
  return holdsAnyValue ? [...PRIMITIVE_RESULTS, 'function', 'object'] : ['object'];
}
