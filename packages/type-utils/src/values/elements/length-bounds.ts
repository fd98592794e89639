import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { isNullishType } from '../../kinds/possible-types';
import { isGlobal, staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { alternativesOf } from '../type-facts';
import { writtenUnitOf } from '../units';
import { argumentsOfGlobal, isAlways, isText, type ListCall, listCallOf } from './list-calls';
import { type Bound, boundsAt, type Side } from './number-bounds';
import { matchesEmptyText } from './patterns';
import { add, constant, lengthOf, plus, subtract, type Sum, sumOf } from './sums';

/** The list that has as many elements as this one, which is made from it. */
export function listCopiedBy(types: Types, node: TSESTree.Node): TSESTree.Node | undefined {
  const call = listCallOf(types, node);
  if (call) {
    const keepsLength =
      /^(fill|map|reverse|sort|toReversed|toSorted|with)$/.test(call.name) ||
      (call.name === 'slice' && call.given.length === 0);
    return keepsLength ? call.receiver : undefined;
  }
  if (node.type === AST_NODE_TYPES.AwaitExpression) {
    const promise = unwrap(node.argument);
    return argumentsOfGlobal(types, promise, 'Promise', 'all', 'allSettled')?.[0] ?? promise;
  }
  const [only, second] = node.type === AST_NODE_TYPES.ArrayExpression ? node.elements : [];
  if (only?.type === AST_NODE_TYPES.SpreadElement && second === undefined) return only.argument;
  return (argumentsOfGlobal(types, node, 'Array', 'from') ??
    argumentsOfGlobal(types, node, 'Object', 'freeze'))?.[0];
}

/** The `n` of `new Array(n)`, which has a length but no elements yet. */
export function sizeAllottedBy(
  { sourceCode }: Types,
  node: TSESTree.Node,
): TSESTree.Node | undefined {
  if (node.type !== AST_NODE_TYPES.NewExpression && node.type !== AST_NODE_TYPES.CallExpression)
    return undefined;
  return isGlobal(sourceCode, node.callee, 'Array') && node.arguments.length === 1
    ? node.arguments[0]
    : undefined;
}

/** Only an empty text, split at something that can be empty, has no first part. */
export function hasFirstPart(types: Types, { name, given: [separator, limit] }: ListCall): boolean {
  if (name !== 'split' || !separator) return false;
  if (limit && !(Number(writtenUnitOf(types, limit)?.value) >= 1)) return false;
  const isFilled = isAlways(
    types,
    separator,
    ({ value }) => typeof value === 'string' && value !== '',
  );
  return isFilled || matchesEmptyText(types, separator) === false;
}

/** The bounds that follow from how a list is made. Each of them holds. */
export function boundsOfLength(types: Types, node: TSESTree.Node, side: Side): Bound[] {
  const of = (list: TSESTree.Node): Sum => lengthOf(types, list);
  const copied = listCopiedBy(types, node);
  if (copied) {
    const size = listCallOf(types, node)?.name === 'fill' && sizeAllottedBy(types, unwrap(copied));
    return boundsAt(size ? sumOf(types, size) : of(copied));
  }
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      return typeof node.value === 'string' ? boundsAt(constant(node.value.length)) : [];
    case AST_NODE_TYPES.ArrayExpression: {
      if (node.elements.includes(null)) return [];
      const sizes = node.elements.map((each) =>
        each?.type === AST_NODE_TYPES.SpreadElement ? of(each.argument) : constant(1),
      );
      return boundsAt(sizes.reduce((all, size) => add(all, size), constant(0)));
    }
    case AST_NODE_TYPES.ObjectExpression: {
      // `Array.from({ length: n })`
      const [only] = node.properties;
      return only?.type === AST_NODE_TYPES.Property && staticKeyOf(only) === 'length'
        ? boundsAt(sumOf(types, only.value))
        : [];
    }
    case AST_NODE_TYPES.ConditionalExpression:
      return [{ values: [of(node.consequent), of(node.alternate)] }];
    case AST_NODE_TYPES.LogicalExpression:
      return [{ values: [of(node.left), of(node.right)] }];
    default: {
      const call = listCallOf(types, node);
      if (!call) return [];
      if (side === 'lower') return leastLengthAfter(types, call);
      return /^(filter|slice)$/.test(call.name) ? boundsAt(of(call.receiver)) : [];
    }
  }
}

function leastLengthAfter(types: Types, call: ListCall): Bound[] {
  const whole = lengthOf(types, call.receiver);
  if (hasFirstPart(types, call)) return boundsAt(constant(1));
  if (call.name === 'concat')
    return boundsAt(
      whole,
      ...call.given
        .filter(({ type }) => type === AST_NODE_TYPES.ArrayExpression)
        .map((each) => add(whole, lengthOf(types, each))),
    );
  const [start, end] = call.given.map((each) => sumOf(types, each));
  if (call.name !== 'slice' || !start) return [];
  const isFromEnd = ({ terms, constant: offset }: Sum): boolean => terms.length === 0 && offset < 0;
  if (isFromEnd(start)) return end ? [] : [{ values: [whole, constant(-start.constant)] }];
  const rest = subtract(whole, start);
  if (!end) return [{ values: [rest], given: [start] }];
  return [
    {
      values: isFromEnd(end) ? [plus(rest, end.constant)] : [rest, subtract(end, start)],
      given: [start],
    },
  ];
}

/** The length that a tuple type or a literal type promises. */
export function lengthByType(types: Types, node: TSESTree.Node, side: Side): Bound[] {
  const lengths = alternativesOf(types.typeOf(node))
    .filter((each) => !isNullishType(each))
    .map((each) => {
      if (isText(each) && typeof each.value === 'string') return each.value.length;
      const elements = each.tuple?.elements;
      const required = elements?.filter(({ kind }) => kind === 'required').length ?? 0;
      return side === 'lower' || required === elements?.length ? required : Infinity;
    });
  const length = side === 'lower' ? Math.min(...lengths) : Math.max(...lengths);
  return length > 0 && length < Infinity ? boundsAt(constant(length)) : [];
}
