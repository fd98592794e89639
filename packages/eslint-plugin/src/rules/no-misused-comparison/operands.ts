import {
  type Checker,
  extendsBuiltIn,
  inheritsFromArray,
  isNullishType,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';

/** Whether the type has an alternative besides `null` and `undefined`, and each passes the test. */
export function isAlways(type: Type, passes: (alternative: Type) => boolean): boolean {
  const present = possibleTypes(type).filter((each) => !isNullishType(each));
  return present.length > 0 && present.every(passes);
}

export function isDate(type: Type): boolean {
  return extendsBuiltIn(type, ['Date']);
}

/** Whether `<` would compare one alternative by a default text, or would throw. */
export function hasNoOrder(checker: Checker, type: Type): boolean {
  if ((type.kind !== 'object' && type.kind !== 'intersection') || primitiveOf(type)) return false;
  const valueOf = type.property('valueOf');
  // The classes of `Temporal` say so with a `valueOf` that throws.
  const results = valueOf?.type.callSignatures.map(({ returnType }) => returnType) ?? [];
  if (results.some(({ kind }) => kind === 'never')) return true;
  if (type.wellKnownProperty('toPrimitive')) return false;
  if (results.some((result) => possibleTypes(result).some(primitiveOf))) return false;
  if (inheritsFromArray(type) || type.callSignatures.length > 0) return true;
  const isWide = (['number', 'string'] as const).some((name) =>
    checker.intrinsic(name).isAssignableTo(type),
  );
  return !isWide && !hasOwnText(type);
}

function hasOwnText(type: Type): boolean {
  const owners = type.property('toString')?.declarations.map(({ parent }) => parent?.symbol) ?? [];
  return owners.some((owner) => owner?.name !== 'Object' || !owner.isBuiltIn);
}

const OF_LISTS = new Set(['includes', 'indexOf', 'lastIndexOf']);
const OF_COLLECTIONS = new Set(['delete', 'get', 'has']);
const COLLECTIONS = ['Map', 'ReadonlyMap', 'ReadonlySet', 'Set', 'WeakMap', 'WeakSet'];

export function mayBeSearch(method: string): boolean {
  return OF_LISTS.has(method) || OF_COLLECTIONS.has(method);
}

/** Whether a method of one alternative looks for its argument by identity. */
export function searchesByIdentity(type: Type, method: string): boolean {
  const isSearch = OF_LISTS.has(method)
    ? inheritsFromArray(type)
    : extendsBuiltIn(type, COLLECTIONS);
  // A subclass may compare in its own way.
  return isSearch && type.property(method)?.isBuiltIn === true;
}
