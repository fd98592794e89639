import type { Checker } from '../engine/model/checker';
import type { Type } from '../engine/model/type';
import { canBeFalsy, canBeTruthy, isOpaque } from './type-facts';

/** The classes of value that checks tell apart, as bits of a set. */
export const UNDEFINED = 1;
export const NULL = 2;
/** Falsy, but neither `null` nor `undefined`. */
export const OTHER_FALSY = 4;
export const TRUTHY = 8;

export const NULLISH = UNDEFINED | NULL;
export const FALSY = NULLISH | OTHER_FALSY;
export const PRESENT = OTHER_FALSY | TRUTHY;
export const ANY_VALUE = NULLISH | PRESENT;

export function classesOf(checker: Checker, type: Type): number {
  if (type.kind === 'undefined') return UNDEFINED;
  if (type.kind === 'null') return NULL;
  if (isOpaque(type)) return ANY_VALUE;
  return (canBeTruthy(type) ? TRUTHY : 0) | (canBeFalsy(checker, type) ? OTHER_FALSY : 0);
}

export function classOfValue(value: unknown): number {
  if (value === undefined) return UNDEFINED;
  if (value === null) return NULL;
  return value ? TRUTHY : OTHER_FALSY;
}
