import {
  extendsBuiltIn,
  inheritsFromArray,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';

/** How a value becomes text. A template, `String()` and `join` are all `'interpolation'`. */
export type Stringifier = 'concatenation' | 'interpolation' | 'toLocaleString' | 'toString';

export interface StringificationOptions {
  /** Whether to take it on trust that a type has a text of its own. */
  readonly isTrusted: (type: Type) => boolean;
  /** Whether `unknown` and unconstrained type parameters count as possibly an object. */
  readonly doubtsUnknown: boolean;
}

/** What is left to `Object.prototype.toString`, which gives `[object Object]` or the like. */
export interface DefaultStringification {
  /** The alternatives, or the elements of arrays, that have no text of their own. */
  readonly culprits: readonly Type[];
  /** Whether nothing else can turn up. */
  readonly isCertain: boolean;
}

/** Array types can nest without end. */
const MAX_NESTING = 8;

/** Finds what stringifies by `Object`'s default in a value of this type, if anything does. */
export function defaultStringificationOf(
  type: Type,
  stringifier: Stringifier,
  { isTrusted, doubtsUnknown }: StringificationOptions,
): DefaultStringification | undefined {
  const culprits = new Set<Type>();
  let isCertain = true;
  const depths = new Map([[type, 0]]);
  const forElements = stringifier === 'toLocaleString' ? stringifier : 'interpolation';

  for (const [current, depth] of depths) {
    const isWhollyTrusted =
      current.kind !== 'object' && !isPlainValue(current) && isTrusted(current);
    for (const each of isWhollyTrusted ? [current] : alternativesOf(current)) {
      const source = isWhollyTrusted
        ? 'own'
        : textSourceOf(each, depth ? forElements : stringifier);
      if (source === 'own' || (source === 'unknown' && !doubtsUnknown) || isTrusted(each)) {
        isCertain = false;
      } else if (source === 'elements') {
        const element = numberIndexTypeOf(each);
        if (element && depth < MAX_NESTING && !depths.has(element)) depths.set(element, depth + 1);
      } else {
        culprits.add(each);
        isCertain &&= source === 'default' && !admitsAnyObject(each);
      }
    }
  }
  return culprits.size > 0 ? { culprits: [...culprits], isCertain } : undefined;
}

function isPlainValue(type: Type): boolean {
  return type.unionMembers.every(
    (each) => each.kind === 'any' || each.kind === 'never' || primitiveOf(each) !== undefined,
  );
}

/** Narrowing an unconstrained `T` to `T & {}` tells nothing about its text. */
function alternativesOf(type: Type): readonly Type[] {
  return type.unionMembers.flatMap((member) => {
    const parts = member.intersectionMembers.filter((part) => !admitsAnyObject(part));
    const [only] = parts;
    return possibleTypes(only && parts.length === 1 ? only : member);
  });
}

/** `object` and `{}` also hold dates and functions, which have a text. */
function admitsAnyObject(type: Type): boolean {
  if (type.kind === 'nonPrimitive') return true;
  return (
    type.hasTrait('Anonymous') &&
    !type.hasTrait('ObjectLiteral') &&
    type.properties.length + type.callSignatures.length + type.constructSignatures.length === 0
  );
}

function textSourceOf(
  type: Type,
  stringifier: Stringifier,
): 'default' | 'elements' | 'own' | 'unknown' {
  if (isPlainValue(type)) return 'own';
  if (type.kind === 'unknown') return 'unknown';
  if (type.isArray || type.tuple) return 'elements';

  // The standard library leaves `toString` out of `Boolean`.
  if (extendsBuiltIn(type, ['Boolean'])) return 'own';

  const isArray = inheritsFromArray(type);
  const overrides = (name: string): boolean => {
    const method = type.property(name);
    if (!method) return false;
    return !method.isBuiltIn || (!isArray && method.parent?.name !== 'Object');
  };
  const isImplicit = stringifier === 'concatenation' || stringifier === 'interpolation';
  const hasOwnText =
    overrides('toString') ||
    (stringifier === 'toLocaleString' && overrides('toLocaleString')) ||
    (stringifier === 'concatenation' && overrides('valueOf') && hasPrimitiveValue(type)) ||
    (isImplicit && type.wellKnownProperty('toPrimitive') !== undefined);
  if (hasOwnText) return 'own';
  return isArray ? 'elements' : 'default';
}

/** `+` passes over a `valueOf` that gives an object. */
function hasPrimitiveValue(type: Type): boolean {
  const signatures = type.property('valueOf')?.type.nonNullable.callSignatures ?? [];
  const results = signatures.flatMap(({ returnType }) => possibleTypes(returnType));
  return results.length === 0 || results.some(({ kind }) => kind !== 'object');
}
