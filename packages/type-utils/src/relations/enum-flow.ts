import { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { remembered } from '../engine/remembered';
import { enumImitatedBy, enumsIn } from '../kinds/enums';
import { ownTypeArguments } from '../kinds/generics';
import { isTopType, possibleTypes, primitiveOf } from '../kinds/possible-types';
import { pairedContents, type TypePair } from './contents';

/** Types can be infinite, and can branch at every level. */
const MAX_DEPTH = 6;
const MAX_PAIRS = 200;

const known = new WeakMap<Type, Map<Type, TypeSymbol | undefined>>();

/**
 * * The enum that something in `source` would pass for as `target`: the value itself, an element, a
 * type argument or a property.
 *
 * @example
 * enumImitatedWithin(given, expected)?.name;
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
  if (source === target || isPlainPrimitive(target) || isTopType(source)) return undefined;
  const direct = enumImitatedBy(source, target);
  if (direct || depth === 0) return direct;
  const slots = objectsIn(target);
  const values = slots.length > 0 ? objectsIn(source).filter((each) => !slots.includes(each)) : [];
  if (values.length === 0 || (slots.length > 1 && !mayHoldEnum(target, depth))) return undefined;
  for (const value of values) {
    const key = `${String(value.id)} ${String(target.id)}`;
    if (seen.has(key) || seen.size === MAX_PAIRS) continue;
    seen.add(key);
    // Of several alternatives, one that takes the value as it is makes it safe.
    const fitting = slots.length === 1 ? slots : value.acceptedBy(slots);
    const found = fitting.map((slot) => firstIn(pairedParts(value, slot, depth), depth - 1, seen));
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

/** For each depth, whether a type was found to have an enum within it. */
const knownToHoldEnum = Array.from({ length: MAX_DEPTH + 1 }, () => new WeakMap<Type, boolean>());

/** Whether an enum may be within a type. The members of a generic are searched once, for all its instantiations. */
function mayHoldEnum(type: Type, depth: number): boolean {
  const known = knownToHoldEnum[depth];
  if (!known || isPlainPrimitive(type)) return false;
  let holds = known.get(type);
  if (holds === undefined) {
    holds =
      enumsIn(type).length > 0 ||
      type.unionMembers.some(isComputed) ||
      (depth > 0 &&
        objectsIn(type).some((each) => partsOf(each).some((part) => mayHoldEnum(part, depth - 1))));
    known.set(type, holds);
  }
  return holds;
}

/** Only an instantiation shows what `ReturnType<T>`, `T[K]` or `keyof T` is. */
function isComputed({ kind }: Type): boolean {
  return kind === 'conditional' || kind === 'indexedAccess' || kind === 'keyof';
}

function isPlainPrimitive(type: Type): boolean {
  return type.kind !== 'intersection' && !type.isEnum && primitiveOf(type) !== undefined;
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'intersection') {
    return type.members
      .flatMap(objectsIn)
      .filter((each) => each !== type)
      .flatMap(partsOf);
  }
  return [...ownTypeArguments(type), ...memberTypesOf(type.target)];
}

const FUNCTION_KINDS =
  /^(?:ArrowFunction|ConstructorType|FunctionExpression|FunctionType|Method\w+)$/;

const memberTypesOf = remembered((type: Type): readonly Type[] => {
  if (type.tuple || isStandard(type)) return [];
  if (FUNCTION_KINDS.test(type.symbol?.declarations[0]?.kind ?? '')) return [];
  const fields = type.properties.filter((each) => !each.is('Method'));
  return fields.length > 0
    ? TypeSymbol.typesOf(fields)
    : type.indexSignatures.map((each) => each.valueType);
});

/** The standard library declares no enum, so only its type arguments can hold one. */
function isStandard(type: Type): boolean {
  return !type.hasTrait('Mapped') && type.symbol?.isBuiltIn === true;
}

function objectsIn(type: Type): Type[] {
  if (type.isEnum || type.isBoolean) return [];
  return possibleTypes(type).filter(({ kind }) => kind === 'object' || kind === 'intersection');
}

function pairedParts(source: Type, target: Type, depth: number): readonly TypePair[] {
  const contents = pairedContents(source, target);
  if (contents) return contents;
  if (isStandard(target) || !mayHoldEnum(target, depth)) return [];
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
