import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { unwrap } from '../../syntax/unwrap';
import { writeOf } from '../../syntax/writes';
import { reassignmentsOf } from '../constant-bindings';
import { expressionWrittenTo } from '../flow/writes';
import { alternativesOf } from '../type-facts';
import { writtenUnitOf } from '../units';
import { argumentsOfGlobal, listCallOf, turnOf } from './list-calls';
import { constant, lengthOf, plus, subtract, type Sum, sumOf } from './sums';

export type Side = 'lower' | 'upper';

/** A number does not pass the furthest of `values`, provided that the claims in `given` hold. */
export interface Bound {
  readonly values: readonly Sum[];
  readonly given?: readonly Sum[];
}

export function boundsAt(...values: Sum[]): Bound[] {
  return values.map((value) => ({ values: [value] }));
}

export function searchOf(types: Types, node: TSESTree.Node): ReturnType<typeof listCallOf> {
  const call = listCallOf(types, node);
  return /^(indexOf|lastIndexOf|findIndex|findLastIndex|search)$/.test(call?.name ?? '')
    ? call
    : undefined;
}

/** The bounds that follow from how a number is computed. Each of them holds. */
export function boundsOfNumber(types: Types, node: TSESTree.Node, side: Side): Bound[] {
  const of = (part: TSESTree.Node): Sum => sumOf(types, part);
  const isLower = side === 'lower';
  const search = searchOf(types, node);
  if (search) return boundsAt(isLower ? constant(-1) : plus(lengthOf(types, search.receiver), -1));
  for (const name of ['min', 'max']) {
    const values = argumentsOfGlobal(types, node, 'Math', name)?.map(of);
    if (values) return isLower === (name === 'max') ? boundsAt(...values) : [{ values }];
  }
  if (argumentsOfGlobal(types, node, 'Math', 'abs')) return isLower ? boundsAt(constant(0)) : [];
  if (node.type === AST_NODE_TYPES.ConditionalExpression)
    return [{ values: [of(node.consequent), of(node.alternate)] }];
  if (node.type === AST_NODE_TYPES.BinaryExpression && node.operator === '%') {
    const last = plus(of(node.right), -1);
    return [
      { values: [isLower ? constant(0) : last], given: isLower ? [of(node.left), last] : [last] },
    ];
  }
  const [rounded] = argumentsOfGlobal(types, node, 'Math', 'floor', 'trunc') ?? [];
  const operation = rounded ? unwrap(rounded) : node;
  if (operation.type !== AST_NODE_TYPES.BinaryExpression) return [];
  const { left, operator, right } = operation;
  const operand = writtenUnitOf(types, right)?.value;
  if (rounded ? operator === '/' && operand === 2 : operator.startsWith('>>') && operand === 1)
    return boundsOfHalf(types, unwrap(left), isLower);
  const isRandom = (part: TSESTree.Node): boolean =>
    !!argumentsOfGlobal(types, part, 'Math', 'random');
  if (!rounded || operator !== '*' || ![left, right].some(isRandom)) return [];
  const count = of(isRandom(left) ? right : left);
  return [
    isLower
      ? { values: [constant(0)], given: [count] }
      : { values: [plus(count, -1)], given: [plus(count, -1)] },
  ];
}

/** The middle of a list, or of `low + high` in a binary search. */
function boundsOfHalf(types: Types, whole: TSESTree.Node, isLower: boolean): Bound[] {
  const isPair = whole.type === AST_NODE_TYPES.BinaryExpression && whole.operator === '+';
  const low = isPair ? sumOf(types, whole.left) : constant(0);
  const high = sumOf(types, isPair ? whole.right : whole);
  const width = subtract(high, low);
  if (isLower) return [{ values: [low], given: [width] }];
  return [
    { values: [high], given: [width] },
    { values: [plus(high, -1)], given: [plus(width, -1)] },
  ];
}

/** The bounds that a type such as `0 | 1 | 2` gives. */
export function boundsByType(types: Types, node: TSESTree.Node, side: Side): Bound[] {
  const values = alternativesOf(types.typeOf(node)).map(({ value }) => value);
  if (values.length === 0 || !values.every((each) => typeof each === 'number')) return [];
  return boundsAt(constant(side === 'lower' ? Math.min(...values) : Math.max(...values)));
}

/** Whether the code shows that a sum is neither a fraction nor `NaN`. */
export function isWhole(types: Types, sum: Sum, seen = new Set<unknown>()): boolean {
  const isWholeWrite = (target: TSESTree.Node): boolean => {
    const write = writeOf(target);
    if (write?.type === AST_NODE_TYPES.UpdateExpression || turnOf(types, target)?.part === 'index')
      return true;
    const isStep =
      write?.type === AST_NODE_TYPES.AssignmentExpression && /^[+-]=$/.test(write.operator);
    const source = isStep ? write.right : expressionWrittenTo(target);
    return source !== undefined && isWhole(types, sumOf(types, source), seen);
  };
  return sum.terms.every(({ node, isLength }) => {
    if (isLength || searchOf(types, node)) return true;
    const variable = node.type === AST_NODE_TYPES.Identifier && variableOf(types.sourceCode, node);
    if (!variable || variable.identifiers.length === 0) return false;
    if (seen.has(variable)) return true;
    seen.add(variable);
    return [...variable.identifiers, ...reassignmentsOf(variable)].every(isWholeWrite);
  });
}
