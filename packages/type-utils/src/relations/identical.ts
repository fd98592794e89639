import type { Type } from '../engine/model/type';
import { StructuralMatch } from './structural-match';

const verdicts = new WeakMap<Type, Map<Type, boolean>>();

/**
 * Whether two types have the same structure. Aliases and the order of members do not matter;
 * `?`, `readonly`, `any` and the number of parameters do, at any depth.
 *
 * @example
 * isIdenticalTo(types.typeOf(declarator.id), types.typeOf(declarator.init));
 */
export function isIdenticalTo(source: Type, target: Type): boolean {
  if (source === target) return true;
  if (differInSort(source, target)) return false;
  let known = verdicts.get(source);
  if (!known) verdicts.set(source, (known = new Map<Type, boolean>()));
  let verdict = known.get(target);
  if (verdict === undefined) {
    // The compiler rules most pairs out at once, and knows which members are private.
    verdict =
      source.isAssignableTo(target) &&
      target.isAssignableTo(source) &&
      new StructuralMatch().same(source, target);
    known.set(target, verdict);
  }
  return verdict;
}

/** What the structural match would find at its first step, and so needs no compiler. */
function differInSort(source: Type, target: Type): boolean {
  const isComposite = ({ kind }: Type): boolean => kind === 'union' || kind === 'intersection';
  return source.kind !== target.kind && !isComposite(source) && !isComposite(target);
}
