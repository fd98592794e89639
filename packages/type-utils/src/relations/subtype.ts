import type { Type } from '../engine/model/type';
import { isTopType } from '../kinds/possible-types';
import { isIdenticalTo } from './identical';
import { PairWalk } from './pair-walk';
import { hasParts, partPairs } from './part-pairs';

/**
 * Whether the source is assignable to the target without the compiler's leniencies, at any depth:
 * `any` for something narrower, `number` for an enum, and an absent optional property, which a
 * value may have after all, with another type. Generic signatures need only be assignable.
 *
 * @example
 * // `any[]` is assignable to `string[]`, but is no subtype of it.
 * isSubtypeOf(types.typeOf(argument), expected);
 */
export function isSubtypeOf(source: Type, target: Type): boolean {
  if (!source.isAssignableTo(target)) return false;
  return fitsStrictly(source, target, new PairWalk()) || isIdenticalTo(source, target);
}

/** Takes it that the source is assignable. */
function fitsStrictly(source: Type, target: Type, walk: PairWalk): boolean {
  if (source === target || isTopType(target) || source.kind === 'never') return true;
  if (source.kind === 'any') return false;
  if (source.kind === 'union') {
    return source.members.every((member) => fitsStrictly(member, target, walk));
  }
  if (target.kind === 'union') {
    if (target.members.includes(source.regular)) return true;
    const fitting = target.members.filter((member) => source.isAssignableTo(member));
    // `{ on: boolean }` fits `{ on: true } | { on: false }` as a whole only.
    if (fitting.length === 0) return true;
    return fitting.some((member) => fitsStrictly(source, member, walk));
  }
  if (target.isEnum) return source.upperBound.isEnum;
  if (target.kind === 'intersection') {
    return target.members.every((member) => fitsStrictly(source, member, walk));
  }
  if (!hasParts(target) || source.intersectionMembers.includes(target)) return true;
  if (source.upperBound !== source) {
    return isTopType(source.upperBound) || fitsStrictly(source.upperBound, target, walk);
  }
  return walk.holds(source, target, () => {
    for (const pair of partPairs(source, target)) {
      // An object literal has no properties but those that its type lists.
      if (!pair.source && !source.hasTrait('ObjectLiteral')) return false;
      // A method's parameters may be narrower than the target's, and are then not assignable.
      if (!pair.source?.isAssignableTo(pair.target)) continue;
      if (!fitsStrictly(pair.source, pair.target, walk)) return false;
    }
    return true;
  });
}
