import type { Type } from '../engine/model/type';
import { MAX_VARIADIC_DEPTH } from '../limits';
import { isArrayOrTuple } from './arrays';
import { possibleTypes, primitiveOf } from './possible-types';

type Protocol = 'asyncIterator' | 'iterator';

/**
 * Whether one alternative can be spread, or looped over with `for…of`.
 *
 * @example
 * const canBeSpread = possibleTypes(type).every(isIterable);
 */
export function isIterable(type: Type): boolean {
  if (primitiveOf(type) === 'string' || isArrayOrTuple(type)) return true;
  return iteratorMethodOf(type, 'iterator') !== undefined;
}

/**
 * Whether one alternative has a `[Symbol.asyncIterator]` method.
 *
 * @example
 * const needsForAwait = possibleTypes(type).some(isAsyncIterable);
 */
export function isAsyncIterable(type: Type): boolean {
  return iteratorMethodOf(type, 'asyncIterator') !== undefined;
}

/**
 * * The types of what a spread or a `for…of` yields, each of which may be a union. Alternatives that
 * are not iterable add nothing, and `any` yields `any`.
 *
 * @example
 * const yieldsPromises = iteratedTypes(type).some(includesThenable);
 */
export function iteratedTypes(type: Type): readonly Type[] {
  return [...new Set(possibleTypes(type).flatMap((each) => elementsOf(each, 0)))];
}

function elementsOf(type: Type, depth: number): readonly Type[] {
  if (type.kind === 'any') return [type];
  if (type.isArray) return type.typeArguments.slice(0, 1);
  const { tuple } = type;
  if (!tuple) return yieldedByIterator(type);
  return tuple.elements.flatMap((element) => {
    if (element.kind !== 'variadic') return [element.type];
    if (depth === MAX_VARIADIC_DEPTH) return [];
    return possibleTypes(element.type).flatMap((each) => elementsOf(each, depth + 1));
  });
}

function iteratorMethodOf(type: Type, protocol: Protocol): Type | undefined {
  const hasMembers =
    type.kind === 'object' || type.kind === 'intersection' || primitiveOf(type) === 'string';
  const method = hasMembers ? type.apparent.wellKnownProperty(protocol) : undefined;
  return method && !method.is('Optional') ? method.type : undefined;
}

function yieldedByIterator(type: Type): readonly Type[] {
  return resultsOfCalling(iteratorMethodOf(type, 'iterator'))
    .flatMap((iterator) => resultsOfCalling(memberType(iterator, 'next')))
    .filter((step) => step.property('done')?.type.value !== true)
    .flatMap((step) => memberType(step, 'value') ?? []);
}

function memberType(type: Type, name: string): Type | undefined {
  return type.kind === 'any' ? type : type.property(name)?.type;
}

function resultsOfCalling(method: Type | undefined): readonly Type[] {
  if (method?.kind === 'any') return [method];
  return method?.callSignatures.flatMap(({ returnType }) => possibleTypes(returnType)) ?? [];
}
