import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { pairedContents, type TypePair } from './contents';
import { enumImitatedBy } from './enums';
import { possibleTypes } from './possible-types';

/** Types can be infinite, and can branch at every level. */
const MAX_DEPTH = 6;
const MAX_PAIRS = 200;

const known = new WeakMap<Type, Map<Type, TypeSymbol | undefined>>();

/**
 * The enum that something in `source` would pass for as `target`: the value itself, an element, a
 * type argument or a property.
 */
export function enumImitatedWithin(source: Type, target: Type): TypeSymbol | undefined {
  if (source === target) return undefined;
  const byTarget = known.get(source) ?? new Map<Type, TypeSymbol | undefined>();
  known.set(source, byTarget);
  if (!byTarget.has(target)) {
    byTarget.set(target, search([source, target], MAX_DEPTH, new Set<string>()));
  }
  return byTarget.get(target);
}

function search(
  [source, target]: TypePair,
  depth: number,
  seen: Set<string>,
): TypeSymbol | undefined {
  if (source === target) return undefined;
  const direct = enumImitatedBy(source, target);
  if (direct || depth === 0) return direct;
  const slots = objectsIn(target);
  const values = slots.length > 0 ? objectsIn(source) : [];
  for (const value of values) {
    const key = `${String(value.id)} ${String(target.id)}`;
    if (slots.includes(value) || seen.has(key) || seen.size === MAX_PAIRS) continue;
    seen.add(key);
    // Of several alternatives, one that takes the value as it is makes it safe.
    const fitting = slots.length === 1 ? slots : value.acceptedBy(slots);
    const found = fitting.map((slot) => firstIn(pairedParts(value, slot), depth - 1, seen));
    if (found[0] && found.every(Boolean)) return found[0];
  }
  return undefined;
}

function firstIn(
  pairs: readonly TypePair[],
  depth: number,
  seen: Set<string>,
): TypeSymbol | undefined {
  for (const pair of pairs) {
    const found = search(pair, depth, seen);
    if (found) return found;
  }
  return undefined;
}

function objectsIn(type: Type): Type[] {
  if (type.isEnum || type.isBoolean) return [];
  return possibleTypes(type).filter(({ kind }) => kind === 'object' || kind === 'intersection');
}

function pairedParts(source: Type, target: Type): readonly TypePair[] {
  const contents = pairedContents(source, target);
  if (contents) return contents;
  // The standard library declares no enum, so only its type arguments can hold one.
  if (!target.hasTrait('Mapped') && target.symbol?.isBuiltIn) return [];
  const wanted = target.properties.filter((each) => !each.is('Method'));
  if (wanted.length === 0) return indexedParts(source, target);
  const given = new Map(source.properties.map((each) => [each.name, each]));
  return wanted
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((slot) => {
      const value = given.get(slot.name);
      return value && value !== slot ? [[value.type, slot.type] as const] : [];
    });
}

function indexedParts(source: Type, target: Type): TypePair[] {
  return target.indexSignatures.flatMap((slot) =>
    source.indexSignatures.map(({ valueType }) => [valueType, slot.valueType] as const),
  );
}
