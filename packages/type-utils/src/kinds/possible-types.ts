import type { Type } from '../engine/model/type';

/**
 * The alternatives that a value of this type can be: the members of a union, with each generic at
 * its constraint. Functions that ask about "one alternative" take one of these.
 *
 * @example
 * const mayBeText = possibleTypes(type).some((each) => primitiveOf(each) === 'string');
 */
export function possibleTypes(type: Type): readonly Type[] {
  const bound = type.upperBound;
  // The bound of `T | Promise<T>` is `unknown`, which would hide the promise.
  const hidesMembers = type.kind === 'union' && isTopType(bound);
  return hidesMembers ? [...new Set(type.members.flatMap(possibleTypes))] : bound.unionMembers;
}

/**
 * Whether the type is `null`, `undefined` or `void`.
 *
 * @example
 * const present = possibleTypes(type).filter((each) => !isNullishType(each));
 */
export function isNullishType({ kind }: Type): boolean {
  return kind === 'null' || kind === 'undefined' || kind === 'void';
}

/**
 * Whether the type is `any` or `unknown`, and so says nothing about the value.
 *
 * @example
 * if (isTopType(types.typeOf(node))) return;
 */
export function isTopType({ kind }: Type): boolean {
  return kind === 'any' || kind === 'unknown';
}

/**
 * The name of a primitive type.
 *
 * @example
 * const numeric: Primitive[] = ['number', 'bigint'];
 */
export type Primitive =
  'bigint' | 'boolean' | 'null' | 'number' | 'string' | 'symbol' | 'undefined';

/**
 * The primitive that every value of one alternative is, through literals, enums and brands.
 *
 * @example
 * primitiveOf(type); // 'string' for `'a'`, for a string enum and for `string & Brand`
 */
export function primitiveOf(type: Type): Primitive | undefined {
  switch (type.kind) {
    case 'string':
    case 'stringLiteral':
    case 'stringMapping':
    case 'templateLiteral':
      return 'string';
    case 'computedEnum':
    case 'number':
    case 'numberLiteral':
      return 'number';
    case 'bigint':
    case 'bigintLiteral':
      return 'bigint';
    case 'booleanLiteral':
      return 'boolean';
    case 'symbol':
    case 'uniqueSymbol':
      return 'symbol';
    case 'null':
      return 'null';
    case 'undefined':
    case 'void':
      return 'undefined';
    case 'intersection':
      return type.members.map(primitiveOf).find((primitive) => primitive !== undefined);
    default:
      return undefined;
  }
}

/**
 * Whether every alternative is `void` or `undefined`.
 *
 * @example
 * const returnsNothing = isVoidLike(signature.returnType);
 */
export function isVoidLike(type: Type): boolean {
  return possibleTypes(type).every(({ kind }) => kind === 'void' || kind === 'undefined');
}

export function hasMembers({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}
