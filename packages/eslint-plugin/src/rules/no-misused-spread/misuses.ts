import {
  extendsBuiltIn,
  isArrayOrTuple,
  isIterable,
  isThenable,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';

import { isClassConstructor, isConstructedInstance } from './classes';

/** What must not be spread into an object, most specific first. Each name is a message's. */
export const OBJECT_SPREAD_MISUSES = [
  ['promise', isThenable],
  ['function', isBareFunction],
  ['map', (type: Type): boolean => extendsBuiltIn(type, ['Map', 'ReadonlyMap', 'WeakMap'])],
  ['array', isArrayOrTuple],
  // `{ ...(text && { text }) }` is an idiom, and the compiler rejects any other string here.
  ['iterable', (type: Type): boolean => primitiveOf(type) !== 'string' && isIterable(type)],
  ['instance', isConstructedInstance],
  ['class', isClassConstructor],
] as const;

/** A function with properties of its own may be spread for them. */
function isBareFunction(type: Type): boolean {
  if (type.symbol?.name === 'Function' && type.symbol.isBuiltIn) return true;
  return type.callSignatures.length > 0 && type.properties.length === 0;
}
