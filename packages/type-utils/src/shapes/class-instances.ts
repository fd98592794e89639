import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { pairedContents } from './contents';
import { isTopType, possibleTypes } from './possible-types';

/** Types can be infinite. */
const MAX_DEPTH = 4;

const knownLineages = new WeakMap<Type, ReadonlySet<Type>>();

/** One alternative and all that it extends, nearest first and without type arguments. */
function lineageOf(type: Type): ReadonlySet<Type> {
  const known = knownLineages.get(type);
  if (known) return known;
  const lineage = new Set(type.intersectionMembers.map((part) => part.target));
  for (const each of lineage) {
    for (const base of each.baseTypes) {
      for (const part of base.upperBound.intersectionMembers) lineage.add(part.target);
    }
  }
  knownLineages.set(type, lineage);
  return lineage;
}

/** The classes that one alternative is an instance of, nearest first. */
function classesOf(type: Type): readonly TypeSymbol[] {
  return [...lineageOf(type)].flatMap((each) => (each.hasTrait('Class') && each.symbol) || []);
}

/**
 * The class that `target` promises, for the value or for its contents, and that an object of type
 * `source` only resembles. With `isAsserted`, a base of the class may turn out to be an instance.
 */
export function classImitatedBy(
  source: Type,
  target: Type,
  isAsserted = false,
  depth = MAX_DEPTH,
): TypeSymbol | undefined {
  if (source === target || isTopType(target) || !mentionsClass(target, depth)) return undefined;
  const slots = possibleTypes(target).filter(
    (slot) => isObject(slot) || slot.kind === 'nonPrimitive',
  );
  for (const value of possibleTypes(source)) {
    if (!hasKnownOrigin(value) || slots.includes(value)) continue;
    const fitting = slots.length === 1 ? slots : slots.filter((slot) => value.isAssignableTo(slot));
    const missing = (fitting.length > 0 ? fitting : slots).map((slot) =>
      isAsserted && isBaseOf(value, slot)
        ? imitatedInContents(value, slot, isAsserted, depth)
        : (classesOf(slot).find((each) => !classesOf(value).includes(each)) ??
          imitatedInContents(value, slot, isAsserted, depth)),
    );
    if (missing.length > 0 && missing.every(Boolean)) return firstByName(missing);
  }
  return undefined;
}

function imitatedInContents(
  value: Type,
  slot: Type,
  isAsserted: boolean,
  depth: number,
): TypeSymbol | undefined {
  return pairedContents(value, slot)
    ?.map(([held, said]) => {
      const imitated = classImitatedBy(held, said, isAsserted, depth - 1);
      // Where the argument does not fit although the whole does, the type only consumes it.
      return imitated && (isAsserted || held.isAssignableTo(said)) ? imitated : undefined;
    })
    .find(Boolean);
}

function mentionsClass(type: Type, depth: number): boolean {
  if (depth === 0 || type.isEnum || type.isBoolean) return false;
  return possibleTypes(type).some(
    (each) =>
      isObject(each) &&
      (classesOf(each).length > 0 ||
        each.typeArguments.some((argument) => mentionsClass(argument, depth - 1))),
  );
}

function isObject({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}

/** A mapped type such as `Readonly<Point>` forgets whether its value is an instance. */
function hasKnownOrigin(type: Type): boolean {
  return type.intersectionMembers.every(
    (part) => part.kind === 'object' && !part.hasTrait('Mapped'),
  );
}

function isBaseOf(base: Type, type: Type): boolean {
  return base.intersectionMembers.some((part) => lineageOf(type).has(part.target));
}

/** Engines order the members of a union differently. */
function firstByName(symbols: readonly (TypeSymbol | undefined)[]): TypeSymbol | undefined {
  return symbols.toSorted((a, b) => ((a?.name ?? '') < (b?.name ?? '') ? -1 : 1))[0];
}
