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
