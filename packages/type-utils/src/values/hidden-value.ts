import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { classesOf } from './value-classes';

/** Something that an expression can be although its type, as the compiler has it, says otherwise. */
export interface HiddenValue {
  readonly type: Type;
  readonly reason: string;
}

/** How the analyses of variables and members get back to the analysis of any expression. */
export interface Tracer {
  readonly types: Types;
  hiddenIn(node: TSESTree.Node): readonly HiddenValue[];
}

/** The hidden values that fall in some of the given classes. */
export function within(
  types: Types,
  values: readonly HiddenValue[],
  classes: number,
): HiddenValue[] {
  return values.filter(({ type }) => (classesOf(types.checker, type) & classes) !== 0);
}

export function hiddenUndefined(types: Types, reason: string): HiddenValue[] {
  return [{ type: types.checker.intrinsic('undefined'), reason }];
}
