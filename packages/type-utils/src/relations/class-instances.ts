import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { lineageOf } from '../kinds/lineage';
import { isTopType, possibleTypes } from '../kinds/possible-types';
import { pairedContents } from './contents';

/** Types can be infinite. */
const MAX_DEPTH = 4;

const knownClasses = new WeakMap<Type, readonly TypeSymbol[]>();

/** The classes that one alternative is an instance of, nearest first. */
function classesOf(type: Type): readonly TypeSymbol[] {
  let classes = knownClasses.get(type);
  if (!classes) {
    const lineage = type.hasTrait('Mapped') ? [] : lineageOf(type);
    classes = lineage.flatMap(({ target }) =>
      target.hasTrait('Class') ? (target.symbol ?? []) : [],
    );
    knownClasses.set(type, classes);
  }
  return classes;
}

/**
 * * The class that `target` promises, for the value or for its contents, and that an object of type
 * `source` only resembles. With `isAsserted`, a base of the class may turn out to be an instance.
 *
 * @example
 * classImitatedBy(given, expected)?.name;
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
  const values = possibleTypes(source);
  if (isAsserted && values.length > 1 && values.some((value) => isInstanceOfSome(value, slots))) {
    return undefined;
  }
  for (const value of values) {
    if (!hasKnownOrigin(value) || slots.includes(value)) continue;
    // `{}` is what a check for `null` leaves of `unknown`.
    if (
      isAsserted &&
      value.hasTrait('Anonymous') &&
      !value.symbol?.is('ObjectLiteral') &&
      value.properties.length === 0
    )
      continue;
    const fitting = slots.length === 1 ? slots : value.acceptedBy(slots);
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

/** An assertion on a union picks such a member, and rules the others out. */
function isInstanceOfSome(value: Type, slots: readonly Type[]): boolean {
  return slots.some(
    (slot) => classesOf(slot).length > 0 && (isBaseOf(slot, value) || isBaseOf(value, slot)),
  );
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
  const lineage = lineageOf(type).map(({ target }) => target);
  return base.intersectionMembers.some((part) => lineage.includes(part.target));
}

/** Engines order the members of a union differently. */
function firstByName(symbols: readonly (TypeSymbol | undefined)[]): TypeSymbol | undefined {
  return symbols.toSorted((a, b) => ((a?.name ?? '') < (b?.name ?? '') ? -1 : 1))[0];
}
