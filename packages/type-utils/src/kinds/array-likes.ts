import type { Type } from '../engine/model/type';
import { isArrayOrTuple } from './arrays';
import { extendsBuiltIn } from './built-ins';

/**
 * Whether one alternative is an array at run time: an array, a tuple or a subtype of `Array`.
 *
 * @example
 * inheritsFromArray(type); // true for `RegExpMatchArray` too
 */
export function inheritsFromArray(type: Type): boolean {
  return isArrayOrTuple(type) || extendsBuiltIn(type, ['Array', 'ReadonlyArray']);
}

/**
 * What one alternative holds at its numeric indices.
 *
 * @example
 * numberIndexTypeOf(type)?.text; // 'Node' for `NodeList`
 */
export function numberIndexTypeOf(type: Type): Type | undefined {
  if (type.isArray) return type.typeArguments[0];
  return type.apparent.indexSignatures.find(({ keyType }) => keyType.kind === 'number')?.valueType;
}
