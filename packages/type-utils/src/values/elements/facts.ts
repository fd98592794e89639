import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { unwrap } from '../../syntax/unwrap';
import { writtenUnitOf } from '../units';
import type { Condition } from './conditions';
import { isAlways, isText, listCallOf } from './list-calls';
import { isSamePlace } from './places';
import { lengthOf, plus, subtract, type Sum, sumOf } from './sums';

/** A sum is at least 0, or is not 0. */
export interface Fact {
  readonly sum: Sum;
  readonly is: 'nonNegative' | 'nonZero';
}

const atLeast = (sum: Sum, least = 0): Fact => ({ sum: plus(sum, -least), is: 'nonNegative' });

export function factsOfEquality(
  types: Types,
  left: TSESTree.Node,
  right: TSESTree.Node,
  isEqual: boolean,
): Fact[] {
  for (const [subject, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const value = writtenUnitOf(types, other)?.value;
    if (typeof value !== 'string') continue;
    const least = isEqual ? value.length : Number(value === '');
    return least > 0
      ? [atLeast(lengthOf(types, subject), least), ...factsOfPresence(types, subject, isEqual)]
      : [];
  }
  const [one, other] = [sumOf(types, left), sumOf(types, right)];
  const difference = subtract(one, other);
  return isEqual
    ? [atLeast(difference), atLeast(subtract(other, one))]
    : [{ sum: difference, is: 'nonZero' }];
}

/** What a condition says about numbers and lengths, as far as it may bear on a claim. */
export function factsOf(types: Types, condition: Condition, claim: Sum): Fact[] {
  const { test, outcome } = condition;
  const ofParts = factsOfParts(types, condition, claim);
  if (test.type === AST_NODE_TYPES.BinaryExpression)
    return [...ofParts, ...factsOfComparison(types, test, outcome)];
  const value = sumOf(types, test);
  if (!outcome) return [atLeast(value), atLeast(subtract({ terms: [], constant: 0 }, value))];
  const isAboutLength = (node: TSESTree.Node): boolean =>
    claim.terms.some((term) => term.isLength && isSamePlace(types.sourceCode, term.node, node));
  const call = listCallOf(types, test);
  if (call && /^(endsWith|includes|some|startsWith)$/.test(call.name)) {
    const sought = call.given[0] && writtenUnitOf(types, call.given[0])?.value;
    const leastOfText = typeof sought === 'string' ? sought.length : 0;
    return [
      ...ofParts,
      atLeast(
        lengthOf(types, call.receiver),
        isAlways(types, call.receiver, isText) ? leastOfText : 1,
      ),
    ];
  }
  const isFilledText = isAboutLength(test) && isAlways(types, test, isText);
  return [
    { sum: value, is: 'nonZero' },
    ...(isFilledText ? [atLeast(lengthOf(types, test), 1)] : []),
    ...factsOfPresence(types, test, true),
  ];
}

/** A list that has an element at an index has all those before it. */
function factsOfPresence(types: Types, written: TSESTree.Node, isPresent: boolean): Fact[] {
  const node = unwrap(written);
  if (!isPresent || node.type !== AST_NODE_TYPES.MemberExpression || !node.computed) return [];
  const index = sumOf(types, node.property);
  return [atLeast(subtract(lengthOf(types, node.object), index), 1), atLeast(index)];
}

function factsOfComparison(
  types: Types,
  { left, operator, right }: TSESTree.BinaryExpression,
  outcome: boolean,
): Fact[] {
  if (/^[!=]==?$/.test(operator))
    return factsOfEquality(types, left, right, operator.startsWith('=') === outcome);
  if (!/^[<>]=?$/.test(operator)) return [];
  const [small, large] = operator.startsWith('<') === outcome ? [left, right] : [right, left];
  const isStrict = operator.endsWith('=') !== outcome;
  return [atLeast(subtract(sumOf(types, large), sumOf(types, small)), Number(isStrict))];
}

/** A text that is known to contain the separator splits into two parts or more. */
function factsOfParts(types: Types, condition: Condition, claim: Sum): Fact[] {
  return claim.terms.flatMap(({ node, isLength }) => {
    const split = isLength ? listCallOf(types, node) : undefined;
    const [separator, limit] = split?.name === 'split' ? split.given : [];
    const found = separator && !limit ? searchPassedBy(types, condition) : undefined;
    if (
      !split ||
      !separator ||
      !found ||
      !isSamePlace(types.sourceCode, found.receiver, split.receiver)
    )
      return [];
    const [at, sought] = [separator, found.given[0]].map(
      (each) => each && writtenUnitOf(types, each)?.value,
    );
    if (typeof at !== 'string' || typeof sought !== 'string' || at === '') return [];
    return [atLeast(lengthOf(types, node), sought.split(at).length)];
  });
}

function searchPassedBy(types: Types, { test, outcome }: Condition): ReturnType<typeof listCallOf> {
  if (test.type !== AST_NODE_TYPES.BinaryExpression) {
    const call = outcome ? listCallOf(types, test) : undefined;
    return /^(endsWith|includes|startsWith)$/.test(call?.name ?? '') ? call : undefined;
  }
  const call = listCallOf(types, unwrap(test.left));
  const excludesMiss = ({ sum: { terms, constant }, is }: Fact): boolean =>
    terms.length === 1 &&
    terms[0]?.factor === 1 &&
    (is === 'nonZero' ? constant === 1 : constant <= 0);
  return call?.name === 'indexOf' && factsOfComparison(types, test, outcome).some(excludesMiss)
    ? call
    : undefined;
}
