import {
  isMutableArray,
  isNonPublic,
  memoize,
  pairedMembers,
  type PartPair,
  type PartSearch,
  type PathStep,
  primitiveOf,
  searchPairedParts,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/** A slot that accepts more through the target type than the source type allows it to hold. */
export interface WidenedSlot {
  readonly path: readonly PathStep[];
  readonly holds: Type;
  readonly accepts: Type;
}

const MUTABLE_COLLECTIONS = new Set(['Map', 'Set', 'WeakMap', 'WeakSet']);

/** Whether a value of the type may be an object that two references share. */
export function mayBeShared(type: Type): boolean {
  return type.upperBound.unionMembers.some(isObject);
}

/** The slots through which an alias of the target type can corrupt a source value, outermost first. */
export function widenedSlots(source: Type, target: Type): readonly WidenedSlot[] {
  return widenedAs(target)(source);
}

const widenedAs = memoize((target: Type) =>
  memoize((source: Type) =>
    searchPairedParts(source, target, WIDENED_SLOTS).map(({ path, fault }) => ({
      ...fault,
      path: [...path, ...fault.path],
    })),
  ),
);

const WIDENED_SLOTS: PartSearch<WidenedSlot> = {
  viewsOf,
  partsOf: dataOf,
  faultsOfView: (value, view) =>
    dataOf(value, view).flatMap((pair) => {
      const { step, source, target } = pair;
      return source && isWider(target, source) && isWritable(pair, view)
        ? [{ path: [step], holds: source, accepts: target }]
        : [];
    }),
};

function dataOf(value: Type, view: Type): PartPair[] {
  return [...pairedMembers(value, view)].filter((pair) => isData(pair, view));
}

/** Each object that the source can be, with the one member of the target that it is seen as. */
function viewsOf(source: Type, target: Type): [value: Type, views: [Type]][] {
  const views = target.unionMembers.filter((each) => isObject(each) && each.upperBound === each);
  if (views.length === 0) return [];
  const known = new Set(views);
  const values = source.upperBound.unionMembers.filter(
    (each) => !known.has(each) && isObject(each),
  );
  const pairs = values.flatMap((value): [Type, [Type]][] => {
    if (views.some((view) => value.intersectionMembers.includes(view))) return [];
    const [view, other] = views.filter((each) => value.isAssignableTo(each));
    if (!view || other) return [];
    const list = isList(view) ? value.intersectionMembers.find(isList) : undefined;
    return [[list ?? value, [view]]];
  });
  // Engines order the members of a union differently.
  return pairs.toSorted(([a], [b]) => (a.text < b.text ? -1 : 1));
}

function isObject(type: Type): boolean {
  return (type.kind === 'object' || type.kind === 'intersection') && !primitiveOf(type);
}

function isList({ isArray, tuple }: Type): boolean {
  return isArray || tuple !== undefined;
}

function isWider(target: Type, source: Type): boolean {
  return source !== target && !target.isAssignableTo(source) && source.isAssignableTo(target);
}

/** Accessors may copy; methods, hidden members and the standard library's are not the user's data. */
function isData({ sourceProperty, targetProperty }: PartPair, view: Type): boolean {
  if (sourceProperty?.is('Method') || sourceProperty?.is('Accessor')) return false;
  if (!targetProperty) return true;
  if (!sourceProperty || targetProperty.is('Method') || isList(view)) return false;
  return !targetProperty.isBuiltIn && !isHidden(targetProperty);
}

function isHidden(property: TypeSymbol): boolean {
  return property.name.startsWith('__@') || isNonPublic(property);
}

function isWritable({ step, targetProperty }: PartPair, view: Type): boolean {
  if (targetProperty) return !targetProperty.isReadonly;
  if (step.kind === 'element') return isMutableArray(view);
  if (step.kind === 'typeArgument') return MUTABLE_COLLECTIONS.has(view.symbol?.name ?? '');
  return view.indexSignatures.every(({ isReadonly }) => !isReadonly);
}
