import type { Type } from '../engine/model/type';

/**
 * Whether the compiler accepts a value of the source type where the target type is expected.
 *
 * @example
 * isAssignableTo(types.typeOf(node), types.checker.intrinsic('string'));
 */
export function isAssignableTo(source: Type, target: Type): boolean {
  return source.isAssignableTo(target);
}

/** The same, but an object literal may have more properties than the target, as a variable may. */
export function isAssignableOnceStored(source: Type, target: Type): boolean {
  return source.isAssignableTo(target) || source.widened.isAssignableTo(target);
}
