import type { Type } from '../engine/model/type';
import { isArrayOrTuple } from './arrays';
import { extendsBuiltIn } from './built-ins';
import { possibleTypes, primitiveOf } from './possible-types';

/** Whether one alternative is an array at run time: an array, a tuple or a subtype of `Array`. */
export function inheritsFromArray(type: Type): boolean {
  return isArrayOrTuple(type) || extendsBuiltIn(type, ['Array', 'ReadonlyArray']);
}

/** What one alternative holds at its numeric indices. */
export function numberIndexTypeOf(type: Type): Type | undefined {
  if (type.isArray) return type.typeArguments[0];
  return type.apparent.indexSignatures.find(({ keyType }) => keyType.kind === 'number')?.valueType;
}

/** Whether one alternative has numeric indices and a length, as a string or a `NodeList` has. */
export function hasIndicesAndLength(type: Type): boolean {
  if (isArrayOrTuple(type)) return true;
  const length = numberIndexTypeOf(type) && type.property('length');
  return !!length && possibleTypes(length.type).every((each) => primitiveOf(each) === 'number');
}
