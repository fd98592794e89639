import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Signature } from '../engine/model/signature';
import type { TupleElement, Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { elementsOf, layoutOf } from '../kinds/signatures';
import { parameterListOf } from '../relations/parameter-list';
import type { CallWithArguments } from '../syntax/calls';

/**
 * One value that a call passes. A spread of a tuple passes one for each element.
 *
 * @example
 * const isFirst = ({ position, canShift }: PassedValue) => position === 0 && !canShift;
 */
export interface PassedValue {
  /** The argument as written, which may be a spread. */
  readonly node: TSESTree.CallExpressionArgument;
  /** The type of the element, when it comes out of a spread. Otherwise ask for the node's type. */
  readonly spreadType?: Type;
  /** The first position that it can take. */
  readonly position: number;
  /** Whether it can also take later ones, because a spread of unknown length comes first or is it. */
  readonly canShift: boolean;
  /** How many values are certain to be passed after it, if that number is fixed. */
  readonly valuesAfter: number | undefined;
}

/**
 * The values that a call passes, in order. Only spreads cost a question about types.
 *
 * @example
 * for (const { node, spreadType } of passedValuesOf(types, call)) {
 *   console.log((spreadType ?? types.typeOf(node)).text);
 * }
 */
export function passedValuesOf(types: Types, call: CallWithArguments): PassedValue[] {
  const isTagged = call.type === AST_NODE_TYPES.TaggedTemplateExpression;
  const written: readonly TSESTree.CallExpressionArgument[] = isTagged
    ? call.quasi.expressions
    : call.arguments;
  const slots = written.flatMap<Slot>((node) =>
    node.type === AST_NODE_TYPES.SpreadElement
      ? elementsOf(types.typeOf(node.argument)).map((element) => ({ node, element }))
      : [{ node }],
  );
  const lastOpen = slots.findLastIndex(({ element }) => element && element.kind !== 'required');
  // A tag gets the fixed texts as its first argument.
  let position = isTagged ? 1 : 0;
  let canShift = false;
  let optionalsInSpread = 0;
  return slots.map(({ node, element }, index) => {
    const kind = element?.kind ?? 'required';
    if (node !== slots[index - 1]?.node) {
      canShift ||= optionalsInSpread > 0;
      optionalsInSpread = 0;
    }
    canShift ||= kind === 'rest';
    const value = {
      node,
      spreadType: element?.type,
      position: position + optionalsInSpread,
      canShift,
      valuesAfter: index > lastOpen ? slots.length - 1 - index : undefined,
    };
    if (kind === 'required') position++;
    if (kind === 'optional') optionalsInSpread++;
    return value;
  });
}

/**
 * The types of the parameters that a passed value can meet: one, unless it can shift.
 *
 * @example
 * const met = passedValuesOf(types, call).flatMap((each) => parameterTypesMetBy(signature, each));
 */
export function parameterTypesMetBy(signature: Signature, value: PassedValue): Type[] {
  const { fixed, repeated, trailing } = layoutOf(signature);
  const { position, canShift, valuesAfter } = value;
  const last = valuesAfter === undefined ? undefined : trailing.at(-1 - valuesAfter);
  if (last && (canShift || position >= fixed.length)) return [last];
  if (canShift) return [...fixed.slice(position), ...repeated];
  return position < fixed.length ? fixed.slice(position, position + 1) : [...repeated];
}

interface Slot {
  readonly node: TSESTree.CallExpressionArgument;
  readonly element?: TupleElement;
}

/**
 * How many arguments a signature takes at least.
 *
 * @example
 * const isTooFew = call.arguments.length < minimumArgumentCount(signature);
 */
export function minimumArgumentCount(signature: Signature): number {
  return parameterListOf(signature).filter(({ kind }) => kind === 'required').length;
}
