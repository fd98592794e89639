import type { Type } from '../engine/model/type';

/**
 * Whether one alternative is an array or a tuple, with or without a brand.
 *
 * @example
 * const isList = possibleTypes(type).every(isArrayOrTuple);
 */
export function isArrayOrTuple(type: Type): boolean {
  return type.intersectionMembers.some((part) => part.isArray || part.tuple !== undefined);
}

/**
 * Whether one alternative is an array or a tuple that is not `readonly`.
 *
 * @example
 * const canPush = possibleTypes(type).every(isMutableArray);
 */
export function isMutableArray(type: Type): boolean {
  return type.intersectionMembers.some((part) =>
    part.isArray ? part.symbol?.name === 'Array' : part.tuple?.isReadonly === false,
  );
}
