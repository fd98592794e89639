import type { TSESTree } from '@typescript-eslint/utils';

import type { LiteralValue } from '../engine/driver';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { statedValuesOf } from './stated-values';
import { type Certainty, isOpaque } from './type-facts';
import { possibleValues, statedTypeText, type Verdict } from './verdicts';

/** JavaScript coerces whatever it is given here, so the operands only pose as numbers. */
const OPERATIONS = {
  '===': (left: number, right: number) => left === right,
  '!==': (left: number, right: number) => left !== right,
  '==': (left: number, right: number) => left == right,
  '!=': (left: number, right: number) => left != right,
  '<': (left: number, right: number) => left < right,
  '<=': (left: number, right: number) => left <= right,
  '>': (left: number, right: number) => left > right,
  '>=': (left: number, right: number) => left >= right,
};

export type ComparisonOperator = keyof typeof OPERATIONS;

const MAX_PAIRS = 256;

/**
 * Whether `comparison` knows the operator.
 *
 * @example
 * isComparisonOperator('<='); // true
 */
export function isComparisonOperator(operator: string): operator is ComparisonOperator {
  return Object.hasOwn(OPERATIONS, operator);
}

function compareValues(left: unknown, operator: ComparisonOperator, right: unknown): boolean {
  return OPERATIONS[operator](left as number, right as number);
}

/**
 * Whether `left operator right` is true, as far as literal types, `null` and `undefined` settle it.
 *
 * @example
 * comparison(types, member, '===', argument).verdict; // 'never' for `name === null`
 */
export function comparison(
  types: Types,
  left: TSESTree.Node,
  operator: ComparisonOperator,
  right: TSESTree.Node,
): Verdict {
  const sides = [statedValuesOf(types, left), statedValuesOf(types, right)] as const;
  const byType = compareAlternatives(sides[0], operator, sides[1]);
  if (byType !== 'sometimes') {
    const [first, second] = [possibleValues(types, left), possibleValues(types, right)];
    const doubt = first.doubt ?? second.doubt;
    if (
      doubt !== undefined &&
      compareAlternatives(first.types, operator, second.types) !== byType
    ) {
      return { verdict: 'sometimes', because: doubt };
    }
  }
  return {
    verdict: byType,
    get because() {
      return `it compares \`${statedTypeText(types, left)}\` with \`${statedTypeText(types, right)}\``;
    },
  };
}

function compareAlternatives(
  lefts: readonly Type[],
  operator: ComparisonOperator,
  rights: readonly Type[],
): Certainty {
  if (lefts.length === 0 || rights.length === 0) return 'sometimes';
  if (lefts.length > 1 && rights.length > 1 && lefts.length * rights.length > MAX_PAIRS)
    return 'sometimes';
  // Any number may be stored in a numeric enum, so a range check on one is not idle.
  const isRangeCheck = operator.startsWith('<') || operator.startsWith('>');
  if (isRangeCheck && [lefts, rights].some((side) => side.length > 1 && side.some((t) => t.isEnum)))
    return 'sometimes';
  const outcomes = new Set<boolean | undefined>();
  for (const left of lefts) {
    for (const right of rights) {
      outcomes.add(comparePair(left, operator, right, isRangeCheck));
      if (outcomes.size > 1 || outcomes.has(undefined)) return 'sometimes';
    }
  }
  return outcomes.has(true) ? 'always' : 'never';
}

function comparePair(
  left: Type,
  operator: ComparisonOperator,
  right: Type,
  isRangeCheck: boolean,
): boolean | undefined {
  const [first, second] = [unitOf(left), unitOf(right)];
  if (first && second) return compareValues(first.value, operator, second.value);
  const unit = first ?? second;
  const other = first ? right : left;
  if (!unit || isRangeCheck || (unit.value !== null && unit.value !== undefined)) return undefined;
  return isOpaque(other) ? undefined : operator.startsWith('!');
}

/** The only value of a type that has just one. */
function unitOf(type: Type): { value: LiteralValue | null | undefined } | undefined {
  if (type.kind === 'null') return { value: null };
  if (type.kind === 'undefined') return { value: undefined };
  const value = type.intersectionMembers.find((part) => part.value !== undefined)?.value;
  return value === undefined ? undefined : { value };
}
