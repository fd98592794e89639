import type { Type } from '../engine/model/type';

/**
 * Whether one alternative is, or extends, a class or interface of the standard library.
 *
 * @example
 * const isCollection = extendsBuiltIn(type, ['Map', 'Set']);
 */
export function extendsBuiltIn(type: Type, names: readonly string[]): boolean {
  const pending = new Set(type.intersectionMembers.map((part) => part.target));
  for (const each of pending) {
    if (!each.hasTrait('Interface') && !each.hasTrait('Class')) continue;
    const { symbol } = each;
    if (symbol && names.includes(symbol.name) && symbol.isBuiltIn) return true;
    for (const base of each.baseTypes) {
      for (const part of base.upperBound.intersectionMembers) pending.add(part.target);
    }
  }
  return false;
}
