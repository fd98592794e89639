import {
  enumImitatedBy,
  enumsIn,
  isTopType,
  memoize,
  pairedContents,
  pairedMembers,
  partFinder,
  type PartPair,
  type PartSearch,
  possibleTypes,
  primitiveOf,
  searchPairedParts,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/**
 * The enum that something in `source` would pass for as `target`: the value itself, an element, a
 * type argument or a property.
 */
export function enumImitatedWithin(source: Type, target: Type): TypeSymbol | undefined {
  return source === target || isPlainPrimitive(target) ? undefined : imitatedAs(target)(source);
}

const imitatedAs = memoize((target: Type) =>
  memoize((source: Type) => searchPairedParts(source, target, IMITATED_ENUMS)[0]?.fault),
);

const IMITATED_ENUMS: PartSearch<TypeSymbol> = {
  faultsOfTypes(source, target) {
    const imitated = canImitate(source, target) && enumImitatedBy(source, target);
    return imitated ? [imitated] : [];
  },
  viewsOf(source, target) {
    const views = canImitate(source, target) ? objectsIn(target) : [];
    const values =
      views.length > 0 ? objectsIn(source).filter((each) => !views.includes(each)) : [];
    if (values.length === 0 || (views.length > 1 && !mayHoldEnum(target))) return [];
    return values.map((value) => [value, views.length === 1 ? views : value.acceptedBy(views)]);
  },
  partsOf: (value, view) => pairedContents(value, view) ?? pairedFields(value, view),
};

/** Only an instantiation shows what `ReturnType<T>`, `T[K]` or `keyof T` is. */
const COMPUTED_KINDS = new Set(['conditional', 'indexedAccess', 'keyof']);

const mayHoldEnum = partFinder(
  (part) => COMPUTED_KINDS.has(part.kind) || (!isPlainPrimitive(part) && enumsIn(part).length > 0),
  'fields',
);

function pairedFields(value: Type, view: Type): PartPair[] {
  // The standard library declares no enum, so only its type arguments can hold one.
  if ((!view.hasTrait('Mapped') && view.symbol?.isBuiltIn) || !mayHoldEnum(view)) return [];
  const fields = view.properties.filter((each) => !each.is('Method'));
  if (fields.length === 0) {
    return [...pairedMembers(value, view)].filter(({ step }) => step.kind === 'indexSignature');
  }
  // `pairedMembers` would also ask the compiler about each field that the value lacks.
  const given = new Map(value.properties.map((each) => [each.name, each]));
  return fields
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((field) => {
      const own = given.get(field.name);
      const step = { kind: 'property', name: field.name } as const;
      return own && own !== field ? [{ step, source: own.type, target: field.type }] : [];
    });
}

function canImitate(source: Type, target: Type): boolean {
  return !isPlainPrimitive(target) && !isTopType(source);
}

function isPlainPrimitive(type: Type): boolean {
  return type.kind !== 'intersection' && !type.isEnum && primitiveOf(type) !== undefined;
}

function objectsIn(type: Type): Type[] {
  if (type.isEnum || type.isBoolean) return [];
  return possibleTypes(type).filter(({ kind }) => kind === 'object' || kind === 'intersection');
}
