import type { Type } from '../engine/model/type';

/**
 * The type arguments, without the `this` type that the compiler may append.
 *
 * @example
 * const [key, value] = ownTypeArguments(type); // of a `Map<string, Row>`
 */
export function ownTypeArguments(type: Type): readonly Type[] {
  const { typeArguments } = type;
  if (typeArguments.length < 2) return typeArguments;
  return typeArguments.slice(0, type.tuple?.elements.length ?? type.typeParameters.length);
}

/**
 * Whether it maps over keys that are not known yet, so that it has no members to read.
 *
 * @example
 * isGenericMapped(type); // true for `Partial<T>`, false for `Partial<Row>`
 */
export function isGenericMapped(type: Type): boolean {
  const keys = type.mapped?.keys;
  return keys !== undefined && keys.upperBound !== keys;
}
