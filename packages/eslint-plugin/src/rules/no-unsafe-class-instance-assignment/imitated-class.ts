import {
  isTopType,
  lineageOf,
  memoize,
  pairedContents,
  partFinder,
  type PartSearch,
  possibleTypes,
  searchPairedParts,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/**
 * The class that `target` promises, for the value or for its contents, and that an object of type
 * `source` only resembles. With `isAsserted`, a base of the class may turn out to be an instance.
 */
export function classImitatedBy(
  source: Type,
  target: Type,
  isAsserted: boolean,
): TypeSymbol | undefined {
  if (source === target || !promisesClass(target)) return undefined;
  const found = searchPairedParts(source, target, isAsserted ? WHEN_ASSERTED : WHEN_STORED);
  // Engines order the members of a union differently.
  const outermost = found.filter(({ path }) => path.length === found[0]?.path.length);
  return outermost.map(({ fault }) => fault).toSorted((a, b) => (a.name < b.name ? -1 : 1))[0];
}

const WHEN_STORED: PartSearch<TypeSymbol> = {
  viewsOf,
  faultsOfView: classLackedBy,
  // Where the argument does not fit although the whole does, the type only consumes it.
  partsOf: (value, view) =>
    pairedContents(value, view)?.filter(
      ({ source, target }) => promisesClass(target) && source?.isAssignableTo(target),
    ) ?? [],
};

const WHEN_ASSERTED: PartSearch<TypeSymbol> = {
  viewsOf: (source, target) =>
    picksInstance(source, target)
      ? []
      : viewsOf(source, target).filter(([value]) => !isBareObject(value)),
  faultsOfView: (value, view) => (isBaseOf(value, view) ? [] : classLackedBy(value, view)),
  partsOf: (value, view) => pairedContents(value, view) ?? [],
};

function viewsOf(source: Type, target: Type): [value: Type, views: readonly Type[]][] {
  if (!promisesClass(target)) return [];
  const views = possibleTypes(target).filter(
    (each) => isObject(each) || each.kind === 'nonPrimitive',
  );
  return possibleTypes(source)
    .filter((value) => hasKnownOrigin(value) && !views.includes(value))
    .map((value) => {
      const fitting = views.length === 1 ? views : value.acceptedBy(views);
      return [value, fitting.length > 0 ? fitting : views];
    });
}

function classLackedBy(value: Type, view: Type): TypeSymbol[] {
  return classesOf(view)
    .filter((each) => !classesOf(value).includes(each))
    .slice(0, 1);
}

/** The classes that one alternative is an instance of, nearest first. */
const classesOf = memoize((type: Type): readonly TypeSymbol[] =>
  (type.hasTrait('Mapped') ? [] : lineageOf(type)).flatMap(({ target }) =>
    target.hasTrait('Class') ? (target.symbol ?? []) : [],
  ),
);

const mentionsClass = partFinder(
  (part) => !part.isEnum && !part.isBoolean && possibleTypes(part).some(isInstance),
);

function isInstance(type: Type): boolean {
  return isObject(type) && classesOf(type).length > 0;
}

function promisesClass(target: Type): boolean {
  return (
    !isTopType(target) &&
    !target.isEnum &&
    !target.isBoolean &&
    possibleTypes(target).some(mentionsClass)
  );
}

/** An assertion on a union picks the member that is an instance, and rules the others out. */
function picksInstance(source: Type, target: Type): boolean {
  const values = possibleTypes(source);
  const isRelated = (view: Type): boolean =>
    values.some((value) => isBaseOf(view, value) || isBaseOf(value, view));
  return (
    values.length > 1 && possibleTypes(target).some((view) => isInstance(view) && isRelated(view))
  );
}

/** `{}` is what a check for `null` leaves of `unknown`. */
function isBareObject(value: Type): boolean {
  return (
    value.hasTrait('Anonymous') &&
    !value.symbol?.is('ObjectLiteral') &&
    value.properties.length === 0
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
