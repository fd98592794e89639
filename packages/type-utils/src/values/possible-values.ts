import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isTopType } from '../kinds/possible-types';
import type { HiddenValue } from './hidden/hidden-value';
import { hiddenValuesOf } from './hidden/tracer';
import { statedValuesOf } from './stated-values';

/**
 * What an expression can be at run time.
 *
 * @example
 * const { types: alternatives, doubt } = possibleValues(types, node);
 */
export interface PossibleValues {
  /** None of them is a union. The list is empty for `never`. */
  readonly types: readonly Type[];
  /** Why there are more of them than the compiler has, if there are. */
  readonly doubt?: string;
}

/**
 * What an expression can really be: its type, plus `undefined` where it may be missing, its declared
 * type where narrowing may be stale, and what an assertion or `any` hides.
 *
 * @example
 * possibleValues(types, node); // for `names[0]`: string and undefined
 */
export function possibleValues(types: Types, node: TSESTree.Node): PossibleValues {
  const stated = statedValuesOf(types, node);
  if (stated.some(isTopType)) return { types: stated };
  const extra = valuesBeyond(types, node, stated);
  return { types: [...stated, ...extra.map(({ type }) => type)], doubt: extra[0]?.reason };
}

/** The hidden values of an expression that are not among those stated. */
export function valuesBeyond(
  types: Types,
  node: TSESTree.Node,
  stated: readonly Type[],
): readonly HiddenValue[] {
  const hidden = hiddenValuesOf(types, node);
  if (hidden.length === 0) return hidden;
  const known = new Set(stated.map(identityOf));
  return hidden.filter(({ type }) => !known.has(identityOf(type)));
}

/** The compiler has several objects for `undefined`, and two for each literal. */
function identityOf(type: Type): unknown {
  if (type.kind === 'undefined') return undefined;
  return type.isEnum ? type.regular : (type.value ?? type);
}

/**
 * Why an expression can be `undefined` although its type says that it cannot, if it can.
 * For a binding with a default, the question is about the value that it is given.
 *
 * @example
 * mayBeMissing(types, node); // for `names[0]`: 'it is read through an index signature'
 */
export function mayBeMissing(types: Types, node: TSESTree.Node): string | undefined {
  const admitsUndefined = (type: Type): boolean => type.kind === 'undefined' || isTopType(type);
  const isExpression = node.type !== AST_NODE_TYPES.AssignmentPattern;
  if (isExpression && statedValuesOf(types, node).some(admitsUndefined)) return undefined;
  return hiddenValuesOf(types, node).find(({ type }) => admitsUndefined(type))?.reason;
}
