import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isNullishType } from '../kinds/possible-types';
import { MAX_COMPARED_VALUES } from '../limits';
import { type Claim, mayHaveBeenTested, type Proof, prove } from './basis/proof';
import { judge, type Verdict } from './judge';
import { statedTypeText, statedValuesOf } from './stated-values';
import { type Certainty, isOpaque } from './type-facts';
import { unitOfType, writtenUnitOf } from './units';
import { classOfValue, NULLISH } from './value-classes';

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

type ComparisonOperator = keyof typeof OPERATIONS;

export function isComparison(
  node: TSESTree.Node,
): node is TSESTree.BinaryExpression & { operator: ComparisonOperator } {
  return node.type === AST_NODE_TYPES.BinaryExpression && Object.hasOwn(OPERATIONS, node.operator);
}

function compareValues(left: unknown, operator: ComparisonOperator, right: unknown): boolean {
  return OPERATIONS[operator](left as number, right as number);
}

/**
 * Whether a comparison is true, or a `case` matches, as far as literals, `null` and `undefined`
 * settle it. For another operator, and for `default`, the answer is `'sometimes'`.
 *
 * @example
 * if (node.type === AST_NODE_TYPES.BinaryExpression) comparison(types, node).verdict; // 'never' for `name === null`
 */
export function comparison(
  types: Types,
  node: TSESTree.BinaryExpression | TSESTree.SwitchCase,
): Verdict {
  const isCase = node.type === AST_NODE_TYPES.SwitchCase;
  const left = isCase ? node.parent.discriminant : node.left;
  const right = (isCase ? node.test : node.right) ?? left;
  const operator = isComparison(node) ? node.operator : '===';
  const compares = isCase ? node.test !== null : isComparison(node);
  const sides = { left, operator, right };
  return judge(types, {
    node,
    kind: 'comparison',
    subjects: compares ? [left, right] : [],
    decide: ([lefts = [], rights = []]) => compareAlternatives(lefts, operator, rights),
    because: () =>
      `it compares \`${statedTypeText(types, left)}\` with \`${statedTypeText(types, right)}\``,
    prove: (outcome) => proveComparison(types, sides, outcome, false),
    proveBeyondTypes: (outcome) =>
      compares ? proveComparison(types, sides, outcome, true) : undefined,
  });
}

interface Sides {
  readonly left: TSESTree.Node;
  readonly operator: ComparisonOperator;
  readonly right: TSESTree.Node;
}

function proveComparison(
  types: Types,
  { left, operator, right }: Sides,
  outcome: boolean,
  byTestsAlone: boolean,
): Proof | undefined {
  const isEquality = operator.startsWith('=') || operator.startsWith('!');
  if (byTestsAlone && !(isEquality && [left, right].some((side) => mayHaveBeenTested(types, side))))
    return undefined;
  const [first, second] = [writtenUnitOf(types, left), writtenUnitOf(types, right)];
  if (first && second) return byTestsAlone ? undefined : {};
  const [unit, subject] = first ? [first, right] : [second, left];
  if (!unit || !isEquality) return undefined;
  const { value } = unit;
  const isStrict = operator.length === 3;
  const isEqual = operator.startsWith('=') === outcome;
  let claim: Claim;
  if (value === null || value === undefined) {
    claim = { subject, classes: isStrict ? classOfValue(value) : NULLISH };
  } else if (isStrict) claim = { subject, literal: value };
  else return undefined;
  // Where the compiler still sees `undefined`, the code may need the check to compile.
  const stated = statedValuesOf(types, subject);
  if (byTestsAlone && (stated.length === 0 || stated.some(isNullishType))) return undefined;
  return prove(types, claim, isEqual, byTestsAlone);
}

function compareAlternatives(
  lefts: readonly Type[],
  operator: ComparisonOperator,
  rights: readonly Type[],
): Certainty {
  if (lefts.length === 0 || rights.length === 0) return 'sometimes';
  if (lefts.length > 1 && rights.length > 1 && lefts.length * rights.length > MAX_COMPARED_VALUES)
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
  const [first, second] = [unitOfType(left), unitOfType(right)];
  if (first && second) return compareValues(first.value, operator, second.value);
  const unit = first ?? second;
  const other = first ? right : left;
  if (!unit || isRangeCheck || (unit.value !== null && unit.value !== undefined)) return undefined;
  return isOpaque(other) ? undefined : operator.startsWith('!');
}
