import type { Checker } from '../engine/model/checker';
import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import { memoize } from '../engine/memoize';
import { extendsBuiltIn } from './built-ins';
import { hasMembers, isTopType, possibleTypes, primitiveOf } from './possible-types';
import { parameterTypeAt, possibleCallSignatures } from './signatures';

/**
 * Whether one alternative has a `then` that takes a callback, so that `await` waits for it.
 *
 * @example
 * isThenable(type); // true for `Promise<number>` and for `PromiseLike<number>`
 */
export function isThenable(type: Type): boolean {
  return callbacksOfThen(type) >= 1;
}

/**
 * Whether one alternative has a `then` that also takes a callback for a rejection.
 *
 * @example
 * const canReject = possibleTypes(type).some(isRejectableThenable);
 */
export function isRejectableThenable(type: Type): boolean {
  return callbacksOfThen(type) === 2;
}

/**
 * Whether one alternative is, or extends, the standard `Promise`.
 *
 * @example
 * const isAlwaysPromise = possibleTypes(types.typeOf(node)).every(isPromise);
 */
export function isPromise(type: Type): boolean {
  return isThenable(type) && extendsBuiltIn(type, ['Promise']);
}

/**
 * Whether one alternative is the value `Promise`, or a class that extends it.
 *
 * @example
 * const makesPromise = isPromiseConstructor(types.typeOf(call.callee));
 */
export function isPromiseConstructor(type: Type): boolean {
  return (
    extendsBuiltIn(type, ['PromiseConstructor']) ||
    type.intersectionMembers.some(
      ({ symbol, constructSignatures }) =>
        symbol?.is('Class') && constructSignatures.some(({ returnType }) => isPromise(returnType)),
    )
  );
}

/**
 * Whether the type names a thenable among its alternatives. `any` and `unknown` name none.
 *
 * @example
 * includesThenable(type); // true for `string | Promise<string>`
 */
export const includesThenable = memoize((type: Type): boolean =>
  possibleTypes(type).some(isThenable),
);

/**
 * Whether a value of the type can be a thenable: it names one, or is wide enough, as `object` is.
 *
 * @example
 * const isAwaitIdle = !canHoldThenable(types.checker, type);
 */
export function canHoldThenable(checker: Checker, type: Type): boolean {
  return possibleTypes(type).some((each) => admitsThenable(checker, each));
}

function admitsThenable(checker: Checker, type: Type): boolean {
  if (isTopType(type) || type.kind === 'nonPrimitive' || isThenable(type)) return true;
  if (!hasMembers(type) || primitiveOf(type)) return false;
  const then = type.property('then');
  if (then) return possibleTypes(then.type).some(isTopType);
  const promise = checker.global('Promise')?.namedType;
  return type.intersectionMembers.every((part) => promise?.isAssignableTo(part.upperBound));
}

const knownCallbackCounts = new WeakMap<Type, number>();

/** How many of the first two parameters of `then` are callbacks, in its fullest overload. */
function callbacksOfThen(type: Type): number {
  if (!hasMembers(type)) return 0;
  let count = knownCallbackCounts.get(type);
  if (count === undefined) {
    const then = type.property('then');
    const overloads = then ? possibleCallSignatures(then.type) : [];
    count = Math.max(0, ...overloads.map(leadingCallbacksOf));
    knownCallbackCounts.set(type, count);
  }
  return count;
}

function leadingCallbacksOf(signature: Signature): number {
  if (!takesCallbackAt(signature, 0)) return 0;
  return takesCallbackAt(signature, 1) ? 2 : 1;
}

function takesCallbackAt(signature: Signature, position: number): boolean {
  const type = parameterTypeAt(signature, position);
  return type !== undefined && possibleCallSignatures(type).length > 0;
}
