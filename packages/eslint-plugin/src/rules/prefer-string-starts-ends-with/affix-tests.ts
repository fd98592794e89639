import type { Certainty } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

import { plainPatternOf, stringLiteralOf } from '../../plain-pattern';
import { constantOf, distanceFromEnd, isLengthOf, isNegatedLengthOf } from './lengths';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Node = TSESTree.Node;

/** Code that does the work of `subject.method(affix)`. */
export interface AffixTest {
  readonly subject: Node;
  readonly method: 'endsWith' | 'startsWith';
  /** A node, or the code of a new string literal. */
  readonly affix: Node | string;
  /** What the method call no longer evaluates. */
  readonly dropped: readonly Node[];
  /** Whether the two agree on all strings. `'never'` means that no rewrite can be offered. */
  readonly equivalence: Certainty;
  readonly isOfOneCharacter?: boolean;
  /** Equality means that the affix is absent, as in `match(…) === null`. */
  readonly isInverted?: boolean;
  /** The code accepts a subject that is not a string. */
  readonly coercesSubject?: boolean;
}

/** Reads `/^a/.test(text)` and `/a$/.test(text)`. */
export function patternTestOf(
  sourceCode: SourceCode,
  { callee, arguments: [subject, extra] }: TSESTree.CallExpression,
): AffixTest | undefined {
  if (callee.type !== AST_NODE_TYPES.MemberExpression || staticKeyOf(callee) !== 'test')
    return undefined;
  if (!subject || extra || subject.type === AST_NODE_TYPES.SpreadElement) return undefined;
  const test = anchoredPatternTest(sourceCode, subject, callee.object);
  return test && { ...test, coercesSubject: true };
}

/** Reads an equality whose left side takes a character, an index, a match or a piece of a string. */
export function comparisonTestOf(
  sourceCode: SourceCode,
  { left: written, right }: TSESTree.BinaryExpression,
): AffixTest | undefined {
  const left = written.type === AST_NODE_TYPES.ChainExpression ? written.expression : written;
  if (left.type === AST_NODE_TYPES.MemberExpression) {
    return left.computed ? characterTest(sourceCode, left.object, left.property, right) : undefined;
  }
  if (left.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const { callee, arguments: given } = left;
  const [first, second, third] = given;
  if (callee.type !== AST_NODE_TYPES.MemberExpression || !first || third) return undefined;
  if (given.some(({ type }) => type === AST_NODE_TYPES.SpreadElement)) return undefined;

  const { object: subject } = callee;
  const name = staticKeyOf(callee);
  if (name === 'slice' || name === 'substring') {
    return pieceTest(sourceCode, { subject, name, start: first, end: second }, right);
  }
  if (second) return undefined;
  switch (name) {
    case 'charAt':
      return characterTest(sourceCode, subject, first, right);
    case 'indexOf':
      if (constantOf(sourceCode, right)?.value !== 0) return undefined;
      return {
        subject,
        method: 'startsWith',
        affix: first,
        dropped: [right],
        equivalence: 'always',
      };
    case 'lastIndexOf': {
      const distance = distanceFromEnd(sourceCode, subject, right);
      if (!distance || !isLengthOf(sourceCode, distance, first)) return undefined;
      // If the subject is one shorter than the affix, both sides are -1.
      return {
        subject,
        method: 'endsWith',
        affix: first,
        dropped: [right],
        equivalence: 'sometimes',
      };
    }
    case 'match': {
      if (right.type !== AST_NODE_TYPES.Literal || right.raw !== 'null') return undefined;
      const test = anchoredPatternTest(sourceCode, subject, first);
      return test && { ...test, isInverted: true };
    }
    default:
      return undefined;
  }
}

function anchoredPatternTest(
  sourceCode: SourceCode,
  subject: Node,
  node: Node,
): AffixTest | undefined {
  const pattern = plainPatternOf(sourceCode, node);
  if (!pattern || pattern.isAtStart === pattern.isAtEnd) return undefined;
  // A stored pattern with the `g` flag remembers where it stopped.
  if (pattern.isGlobal && node.type !== AST_NODE_TYPES.Literal) return undefined;
  const method = pattern.isAtStart ? 'startsWith' : 'endsWith';
  const affix = stringLiteralOf(pattern.text, '"');
  return { subject, method, affix, dropped: [node], equivalence: 'always' };
}

function characterTest(
  sourceCode: SourceCode,
  subject: Node,
  index: Node,
  affix: Node,
): AffixTest | undefined {
  const distance = distanceFromEnd(sourceCode, subject, index);
  if (constantOf(sourceCode, distance ?? index)?.value !== (distance ? 1 : 0)) return undefined;
  const known = constantOf(sourceCode, affix);
  // `text[0] === undefined` tests for an empty string, and `text[0] === 'ab'` is always false.
  if (known && (typeof known.value !== 'string' || known.value.length !== 1)) return undefined;
  return {
    subject,
    method: distance ? 'endsWith' : 'startsWith',
    affix,
    dropped: [index],
    equivalence: known ? 'always' : 'never',
    isOfOneCharacter: true,
  };
}

function pieceTest(
  sourceCode: SourceCode,
  {
    subject,
    name,
    start,
    end,
  }: { subject: Node; name: string; start: Node; end: Node | undefined },
  affix: Node,
): AffixTest | undefined {
  const test = { subject, affix, dropped: end ? [start, end] : [start] };
  if (end && constantOf(sourceCode, start)?.value === 0) {
    if (!isLengthOf(sourceCode, end, affix)) return undefined;
    return { ...test, method: 'startsWith', equivalence: 'always' };
  }
  if (end && !isLengthOf(sourceCode, end, subject)) return undefined;
  const distance = distanceFromEnd(sourceCode, subject, start);
  if (distance && isLengthOf(sourceCode, distance, affix)) {
    return { ...test, method: 'endsWith', equivalence: 'always' };
  }
  // `substring` takes a negative start for 0.
  if (name !== 'slice' || !isNegatedLengthOf(sourceCode, start, affix)) return undefined;
  // `slice(-0)` is the whole string, but every string ends with the empty one.
  const isNotEmpty = Boolean(constantOf(sourceCode, affix)?.value);
  return { ...test, method: 'endsWith', equivalence: isNotEmpty ? 'always' : 'sometimes' };
}
