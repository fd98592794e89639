import type { Checker } from '../engine/model/checker';
import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import { remembered } from '../engine/remembered';
import { extendsBuiltIn } from './built-ins';
import { parameterTypeAt } from './parameters';
import { isTopType, possibleTypes, primitiveOf } from './possible-types';

/** Whether one alternative has a `then` that takes a callback, so that `await` waits for it. */
export function isThenable(type: Type): boolean {
  return callbacksOfThen(type) >= 1;
}

/** Whether one alternative has a `then` that also takes a callback for a rejection. */
export function isRejectableThenable(type: Type): boolean {
  return callbacksOfThen(type) === 2;
}

/** Whether one alternative is, or extends, the standard `Promise`. */
export function isPromise(type: Type): boolean {
  return isThenable(type) && extendsBuiltIn(type, ['Promise']);
}

/** Whether one alternative is the value `Promise`, or a class that extends it. */
export function isPromiseConstructor(type: Type): boolean {
  return (
    extendsBuiltIn(type, ['PromiseConstructor']) ||
    type.intersectionMembers.some(
      ({ symbol, constructSignatures }) =>
        symbol?.is('Class') && constructSignatures.some(({ returnType }) => isPromise(returnType)),
    )
  );
}

/** Whether the type names a thenable among its alternatives. `any` and `unknown` name none. */
export const includesThenable = remembered((type: Type): boolean =>
  possibleTypes(type).some(isThenable),
);

/** Whether one alternative is a thenable, or is wide enough to hold one, as `object` is. */
export function canHoldThenable(checker: Checker, type: Type): boolean {
  if (isTopType(type) || type.kind === 'nonPrimitive' || isThenable(type)) return true;
  if (!hasMembers(type) || primitiveOf(type)) return false;
  const then = type.property('then');
  if (then) return possibleTypes(then.type).some(isTopType);
  const promise = checker.global('Promise')?.namedType;
  return type.intersectionMembers.every((part) => promise?.isAssignableTo(part.upperBound));
}

/** Whether `await` has nothing to wait for, whichever value of this type it gets. */
export function isNeverThenable(checker: Checker, type: Type): boolean {
  return !possibleTypes(type).some((each) => canHoldThenable(checker, each));
}

/** The ways to call a value of this type, over all its alternatives. */
export const possibleCallSignatures = remembered((type: Type): readonly Signature[] =>
  possibleTypes(type).flatMap((each) => (hasMembers(each) ? each.callSignatures : [])),
);

/** Whether a function that is expected to be one of these types has its result thrown away. */
export function discardsThenable(expected: readonly Type[]): boolean {
  const results = expected.flatMap(possibleCallSignatures).map(({ returnType }) => returnType);
  return results.some(({ kind }) => kind === 'void') && !results.some(includesThenable);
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

function hasMembers({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}
