import type { Type } from '../engine/model/type';
import { ownTypeArguments } from '../kinds/generics';
import type { PathStep } from './member-path';
import type { PartPair } from './part-pairs';

/** Standard types that are a view of the collection that is assigned to them. */
const VIEWS: Readonly<Partial<Record<string, readonly string[]>>> = {
  Map: ['ReadonlyMap'],
  Promise: ['PromiseLike'],
  Set: ['ReadonlySet', 'Iterable'],
};
const VIEWS_OF_A_LIST = ['Iterable', 'ArrayLike', 'ConcatArray'];

/**
 * What one generic alternative holds, paired with what another says that it holds: `[A, B]` for
 * `Set<A>` and `ReadonlySet<B>`. It is undefined when the two are not the same sort of container.
 *
 * @example
 * const fits = pairedContents(given, expected)?.every(({ source, target }) => source === target);
 */
export function pairedContents(source: Type, target: Type): readonly PartPair[] | undefined {
  if (!source.hasTrait('Reference') || !target.hasTrait('Reference')) return undefined;
  if (source.target === target.target || isViewOf(target, VIEWS[source.symbol?.name ?? ''])) {
    return zip(source, target);
  }
  if (!source.isArray && !source.tuple) return undefined;
  if (target.tuple) {
    const isFixed = target.tuple.elements.every(({ kind }) => kind !== 'variadic');
    return isFixed ? zip(source, target) : undefined;
  }
  const [slot] = target.isArray || isViewOf(target, VIEWS_OF_A_LIST) ? target.typeArguments : [];
  return (
    slot &&
    ownTypeArguments(source).map((element) => ({
      step: { kind: 'element' },
      source: element,
      target: slot,
    }))
  );
}

function isViewOf({ symbol }: Type, names: readonly string[] | undefined): boolean {
  return Array.isArray(names) && !!symbol && names.includes(symbol.name) && symbol.isBuiltIn;
}

function zip(source: Type, target: Type): PartPair[] {
  const targets = ownTypeArguments(target);
  const stepAt = (index: number): PathStep => {
    if (source.isArray) return { kind: 'element' };
    return { kind: source.tuple ? 'element' : 'typeArgument', index };
  };
  return ownTypeArguments(source).flatMap((held, index) =>
    targets[index] ? [{ step: stepAt(index), source: held, target: targets[index] }] : [],
  );
}
