import { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { memoize } from '../engine/memoize';
import { MAX_PARTS_SEARCHED } from '../limits';
import { ownTypeArguments } from './generics';

/**
 * Makes a memoized test of whether a type, or a part of it at any depth, passes `test`. The parts
 * are the members of unions and intersections, and type arguments. With `'fields'` they are also
 * constraints, and the properties that are not the standard library's, as they are declared.
 *
 * @example
 * const mentionsBigInt = partFinder((part) => part.kind === 'bigint');
 * mentionsBigInt(type); // true for `Map<string, bigint[]>`
 */
export function partFinder(
  test: (part: Type) => boolean,
  reach: 'fields' | 'typeArguments' = 'typeArguments',
): (type: Type) => boolean {
  const known = new WeakMap<Type, boolean>();
  const partsOf = reach === 'fields' ? argumentsAndFieldsOf : argumentsOf;

  function search(type: Type): boolean {
    const pending = new Set([type]);
    for (const each of pending) {
      if (known.get(each) ?? test(each)) return true;
      if (pending.size > MAX_PARTS_SEARCHED) return [...pending].some(test);
      for (const part of partsOf(each)) if (known.get(part) !== false) pending.add(part);
    }
    for (const each of pending) known.set(each, false);
    return false;
  }

  return (type) => {
    let found = known.get(type);
    if (found === undefined) known.set(type, (found = search(type)));
    return found;
  };
}

function argumentsOf(type: Type): readonly Type[] {
  if (type.isEnum || type.isBoolean) return [];
  if (type.kind === 'union' || type.kind === 'intersection') return type.members;
  return type.hasTrait('Reference') ? ownTypeArguments(type) : [];
}

function argumentsAndFieldsOf(type: Type): readonly Type[] {
  const parts = argumentsOf(type);
  if (type.kind === 'object') return [...parts, ...fieldTypesOf(type.target)];
  return parts.length > 0 ? parts : [type.upperBound];
}

const FUNCTION_KINDS =
  /^(?:ArrowFunction|ConstructorType|FunctionExpression|FunctionType|Method\w+)$/;

/** The fields of a generic are fetched once, for all its instantiations. */
const fieldTypesOf = memoize((type: Type): readonly Type[] => {
  if (type.tuple || (!type.hasTrait('Mapped') && type.symbol?.isBuiltIn)) return [];
  if (FUNCTION_KINDS.test(type.symbol?.declarations[0]?.kind ?? '')) return [];
  const fields = type.properties.filter((each) => !each.is('Method'));
  return fields.length > 0
    ? TypeSymbol.typesOf(fields)
    : type.indexSignatures.map((each) => each.valueType);
});
