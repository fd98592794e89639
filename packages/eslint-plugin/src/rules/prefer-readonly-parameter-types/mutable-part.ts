import {
  isArrayOrTuple,
  isMutableArray,
  primitiveOf,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/** A generic type can expand without end. What lies beyond this many types counts as readonly. */
const MAX_TYPES = 2000;
/** So can the branches of a conditional type, without ever giving an object. */
const MAX_BRANCH_DEPTH = 12;

export interface Exceptions {
  readonly isAllowed: (type: Type) => boolean;
  readonly treatMethodsAsReadonly: boolean;
}

/** A path such as `.rows[0]`, and what is there. */
interface Part {
  readonly path: string;
  readonly type: Type;
}

/**
 * The path of the nearest part of a type that can be written to, such as `.user.name`. Among equally
 * near ones the first by name is taken, because the engines list members in different orders.
 */
export function mutablePartOf(root: Type, exceptions: Exceptions): string | undefined {
  const seen = new Set<Type>();
  let level: Part[] = [{ path: '', type: root }];
  while (level.length > 0 && seen.size < MAX_TYPES) {
    const objects = level
      .sort((a, b) => compare(a.path, b.path))
      .flatMap(({ path, type }) =>
        objectsIn(type, exceptions, seen).map((each) => ({ path, type: each })),
      );
    const [nearest] = objects
      .flatMap(({ path, type }) => {
        const step = writableStepOf(type, exceptions);
        return step === undefined ? [] : path + step;
      })
      .sort(compare);
    if (nearest !== undefined) return nearest;
    level = objects.flatMap(({ path, type }) =>
      partsOf(type).map((part) => ({ path: path + part.path, type: part.type })),
    );
  }
  return undefined;
}

/** The object types that a value can have, without those that were seen before. */
function objectsIn(
  type: Type,
  exceptions: Exceptions,
  seen: Set<Type>,
  depth = 0,
): readonly Type[] {
  if (depth > MAX_BRANCH_DEPTH || seen.size >= MAX_TYPES) return [];
  // A brand on a primitive is not there at run time.
  if (seen.has(type) || primitiveOf(type)) return [];
  seen.add(type);
  if (exceptions.isAllowed(type) || mapsGenericArray(type)) return [];
  const { conditional, kind } = type;
  const isSplit = kind === 'union' || (kind === 'intersection' && isArrayOrTuple(type));
  if (!conditional && !isSplit) return kind === 'object' || kind === 'intersection' ? [type] : [];
  const inner = conditional ? [conditional.whenTrue, conditional.whenFalse] : type.members;
  return inner.flatMap((each) => objectsIn(each, exceptions, seen, depth + 1));
}

/** `Readonly<T>` with `T extends string[]` is an array, though it lists the methods as properties. */
function mapsGenericArray(type: Type): boolean {
  const source = type.mapped?.keys.operand;
  return source !== undefined && isArrayOrTuple(source.upperBound);
}

function writableStepOf(type: Type, { treatMethodsAsReadonly }: Exceptions): string | undefined {
  if (isArrayOrTuple(type)) return isMutableArray(type) ? '[…]' : undefined;
  // Data is a better proof than a method.
  const properties = reachablePropertiesOf(type).sort(
    (a, b) => Number(a.is('Method')) - Number(b.is('Method')) || compare(stepTo(a), stepTo(b)),
  );
  const writable = properties.find(
    (each) => !each.isReadonly && !(treatMethodsAsReadonly && isMethod(each)),
  );
  if (writable) return stepTo(writable);
  return type.indexSignatures.some(({ isReadonly }) => !isReadonly) ? '[…]' : undefined;
}

function partsOf(type: Type): Part[] {
  const elements = isArrayOrTuple(type)
    ? (type.tuple?.elements.map((each) => each.type) ?? type.typeArguments.slice(0, 1))
    : type.indexSignatures.map(({ valueType }) => valueType);
  // Every array has a mutable object in `[Symbol.unscopables]`.
  const named = isArrayOrTuple(type)
    ? []
    : reachablePropertiesOf(type).filter((each) => !isSymbolKeyed(each));
  return [
    ...elements.map((each) => ({ path: '[…]', type: each })),
    ...named.map((each) => ({ path: stepTo(each), type: each.type })),
  ];
}

/** No function outside a class can reach its `#name`. */
function reachablePropertiesOf({ properties }: Type): TypeSymbol[] {
  return properties.filter(({ name }) => !/^(?:__)?#/.test(name));
}

function isMethod(property: TypeSymbol): boolean {
  return property.declarations.some(({ kind }) => kind.startsWith('Method'));
}

function isSymbolKeyed({ name }: TypeSymbol): boolean {
  return name.startsWith('__@');
}

function stepTo(property: TypeSymbol): string {
  if (isSymbolKeyed(property)) return '[…]';
  const { name } = property;
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
    ? `.${name}`
    : `[${JSON.stringify(name)}]`;
}

function compare(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}
