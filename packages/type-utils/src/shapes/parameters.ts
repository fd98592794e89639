import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Signature } from '../engine/model/signature';
import type { TupleElement, Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes } from './possible-types';

export type CallWithArguments =
  TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

/** One value that a call passes. A spread of a tuple passes one for each element. */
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

/** The values that a call passes, in order. Only spreads cost a question about types. */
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

/** The types of the parameters that a passed value can meet: one, unless it can shift. */
export function parameterTypesMetBy(signature: Signature, value: PassedValue): Type[] {
  const { fixed, repeated, trailing } = layoutOf(signature);
  const { position, canShift, valuesAfter } = value;
  const last = valuesAfter === undefined ? undefined : trailing.at(-1 - valuesAfter);
  if (last && (canShift || position >= fixed.length)) return [last];
  if (canShift) return [...fixed.slice(position), ...repeated];
  return position < fixed.length ? fixed.slice(position, position + 1) : [...repeated];
}

/** The type of the parameter at a position, looking into a rest parameter's array or tuple. */
export function parameterTypeAt(signature: Signature, position: number): Type | undefined {
  const { fixed, repeated } = layoutOf(signature);
  return fixed[position] ?? repeated[0];
}

/** How many arguments a signature takes at most. */
export function maximumArgumentCount(signature: Signature): number {
  const { fixed, repeated } = layoutOf(signature);
  return repeated.length > 0 ? Infinity : fixed.length;
}

interface Slot {
  readonly node: TSESTree.CallExpressionArgument;
  readonly element?: TupleElement;
}

/** A parameter list as `[...fixed, ...repeated[], ...trailing]`. */
interface Layout {
  readonly fixed: readonly Type[];
  readonly repeated: readonly Type[];
  readonly trailing: readonly Type[];
}

const layouts = new WeakMap<Signature, Layout>();

function layoutOf(signature: Signature): Layout {
  let layout = layouts.get(signature);
  if (!layout) {
    const declared = [...signature.parameterTypes];
    const rest = signature.hasRestParameter ? declared.pop() : undefined;
    const parts = { fixed: declared, repeated: [] as Type[], trailing: [] as Type[] };
    for (const { kind, type } of rest ? elementsOf(rest) : []) {
      if (kind === 'rest') parts.repeated.push(type);
      else (parts.repeated.length > 0 ? parts.trailing : parts.fixed).push(type);
    }
    layouts.set(signature, (layout = parts));
  }
  return layout;
}

/** `T extends [0, ...T]` leads back to itself. */
const MAX_VARIADIC_DEPTH = 5;

/** A spread or a rest parameter as the elements of a tuple, none of them variadic. */
function elementsOf(type: Type, depth = 0): readonly TupleElement[] {
  if (depth > MAX_VARIADIC_DEPTH) return [];
  const list = type.upperBound;
  const tuple = list.intersectionMembers.find((part) => part.tuple)?.tuple;
  if (tuple) {
    return tuple.elements.flatMap((each) =>
      each.kind === 'variadic' ? elementsOf(each.type, depth + 1) : [each],
    );
  }
  if (list.kind === 'any' || list.kind === 'never') return [{ kind: 'rest', type: list }];
  const element = list.isArray ? list.typeArguments[0] : indexedElementOf(list);
  if (element) return [{ kind: 'rest', type: element }];
  return possibleTypes(list).flatMap((each) =>
    each.typeArguments.slice(0, 1).map((type) => ({ kind: 'rest' as const, type })),
  );
}

function indexedElementOf(list: Type): Type | undefined {
  return list.indexSignatures.find(({ keyType }) => keyType.kind === 'number')?.valueType;
}
