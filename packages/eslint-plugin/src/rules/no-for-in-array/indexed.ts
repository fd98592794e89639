import {
  isArrayOrTuple,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';

/** Whether one alternative has numeric indices and a length, as a string or a `NodeList` has. */
export function hasIndicesAndLength(type: Type): boolean {
  if (isArrayOrTuple(type)) return true;
  const length = numberIndexTypeOf(type) && type.property('length');
  return !!length && possibleTypes(length.type).every((each) => primitiveOf(each) === 'number');
}
