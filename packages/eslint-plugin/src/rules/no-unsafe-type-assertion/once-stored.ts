import type { Type } from '@veritype/type-utils';

/** The same, but an object literal may have more properties than the target, as a variable may. */
export function isAssignableOnceStored(source: Type, target: Type): boolean {
  return source.isAssignableTo(target) || source.widened.isAssignableTo(target);
}
