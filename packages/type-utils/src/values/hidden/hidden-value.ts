import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import type { Types } from '../../engine/types';
import { isTopType } from '../../kinds/possible-types';
import { isAnyArray } from '../../relations/any-flow';
import { isTypeAssertion } from '../../syntax/assertions';
import type { FunctionNode } from '../../syntax/functions';
import { syntacticNullishness } from '../constants/fixed-equality';
import type { Key } from '../member-reads';
import { classesOf, NULL, NULLISH, PRESENT, TRUTHY, UNDEFINED } from '../value-classes';

/** An expression that makes an object out of parts that are in sight. */
export type Container =
  | TSESTree.ArrayExpression
  | TSESTree.CallExpression
  | TSESTree.JSXOpeningElement
  | TSESTree.NewExpression
  | TSESTree.ObjectExpression;

/** Something that an expression can be although its type, as the compiler has it, says otherwise. */
export interface HiddenValue {
  readonly type: Type;
  readonly reason: string;
  /** Whether a check has ruled out the falsy values of the type. */
  readonly isTruthy?: boolean;
  /** If set, this casts no doubt on the value. It says where to look when a part of it is read. */
  readonly container?: Container;
  /** The read that gives this `undefined` if its element is missing. Whether it can be is asked last. */
  readonly element?: TSESTree.Node;
}

/** How the analyses of variables and members get back to the analysis of any expression. */
export interface Tracer {
  readonly types: Types;
  hiddenIn(node: TSESTree.Node): readonly HiddenValue[];
  /** What arrives at the target of a write: a name, a member or a pattern. */
  hiddenAt(target: TSESTree.Node): readonly HiddenValue[];
  hiddenInside(container: Container, key: Key): readonly HiddenValue[];
  returnedBy(callee: FunctionNode): readonly HiddenValue[];
}

/** The hidden values that fall in some of the given classes. */
export function within(
  types: Types,
  values: readonly HiddenValue[],
  classes: number,
): HiddenValue[] {
  const { checker } = types;
  return values
    .filter(({ type }) => (classesOf(checker, type) & classes) !== 0)
    .map((value) => (classes === TRUTHY ? { ...value, isTruthy: true } : value))
    .flatMap((value) => {
      if (!isTopType(value.type) || (classes & NULLISH) === NULLISH) return value;
      return [
        ...(classes & ~NULLISH ? [checker.intrinsic('unknown').nonNullable] : []),
        ...(classes & NULL ? [checker.intrinsic('null')] : []),
        ...(classes & UNDEFINED ? [checker.intrinsic('undefined')] : []),
      ].map((type) => ({ ...value, type }));
    });
}

export function hiddenUndefined(types: Types, reason: string): HiddenValue[] {
  return [{ type: types.checker.intrinsic('undefined'), reason }];
}

export function missingElement(
  types: Types,
  element: TSESTree.Node,
  reason: string,
): HiddenValue[] {
  return [{ type: types.checker.intrinsic('undefined'), reason, element }];
}

export function hiddenAnything(types: Types, reason: string): HiddenValue[] {
  return [{ type: types.checker.intrinsic('unknown'), reason }];
}

export function madeBy(types: Types, container: Container): HiddenValue[] {
  return [{ type: types.checker.intrinsic('object'), reason: '', container }];
}

export function isDoubt({ container }: HiddenValue): boolean {
  return container === undefined;
}

export function lineOf(node: TSESTree.Node): string {
  return `line ${String(node.loc.start.line)}`;
}

/** What an expression hides once it is stored, passed or returned under a type that is not its own. */
export function hiddenWhenStored(tracer: Tracer, source: TSESTree.Node): readonly HiddenValue[] {
  const hidden = tracer.hiddenIn(source);
  // In `null as any` the operand says what the value is, and is among the hidden values already.
  if (isTypeAssertion(source)) return hidden;
  const { types } = tracer;
  const type = types.typeOf(source);
  // A type that failed to resolve says something about the project, and nothing about the value.
  if (type.isError || (type.kind !== 'any' && !isAnyArray(type))) return hidden;
  const reason = `it comes from \`${type.text}\` on ${lineOf(source)}`;
  if (type.kind !== 'any') return [...hidden, { type, reason }];
  const anything = hiddenAnything(types, reason);
  const isPresent = syntacticNullishness(types.sourceCode, source) === false;
  return isPresent ? within(types, anything, PRESENT) : anything;
}

/** Whether a value of the first type can be one that the second leaves out. */
export function exceeds(type: Type, claimed: Type): boolean {
  // The compiler lets any number pass for a member of a numeric enum.
  const posesAsEnum = claimed.isEnum && !type.isEnum;
  return isTopType(type) || isAnyArray(type) || posesAsEnum || !type.isAssignableTo(claimed);
}

/** The values that are still hidden in a place with this declared type. */
export function beyond(values: readonly HiddenValue[], declared: () => Type): HiddenValue[] {
  return values.filter((value) => !isDoubt(value) || exceeds(value.type, declared()));
}
