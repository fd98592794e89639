import type { Type } from '../engine/model/type';
import { ownTypeArguments } from '../kinds/generics';

export type TypePair = readonly [source: Type, target: Type];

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
 */
export function pairedContents(source: Type, target: Type): readonly TypePair[] | undefined {
  if (!source.hasTrait('Reference') || !target.hasTrait('Reference')) return undefined;
  if (source.target === target.target || isViewOf(target, VIEWS[source.symbol?.name ?? ''])) {
    return zip(ownTypeArguments(source), ownTypeArguments(target));
  }
  if (!source.isArray && !source.tuple) return undefined;
  const elements = ownTypeArguments(source);
  if (target.tuple) {
    const isFixed = target.tuple.elements.every(({ kind }) => kind !== 'variadic');
    return isFixed ? zip(elements, ownTypeArguments(target)) : undefined;
  }
  const [slot] = target.isArray || isViewOf(target, VIEWS_OF_A_LIST) ? target.typeArguments : [];
  return slot && elements.map((element) => [element, slot]);
}

function isViewOf({ symbol }: Type, names: readonly string[] | undefined): boolean {
  return Array.isArray(names) && !!symbol && names.includes(symbol.name) && symbol.isBuiltIn;
}

function zip(sources: readonly Type[], targets: readonly Type[]): TypePair[] {
  return sources.flatMap((source, index) => (targets[index] ? [[source, targets[index]]] : []));
}
