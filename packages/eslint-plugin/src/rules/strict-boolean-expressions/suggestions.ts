import { isArrayOrTuple, possibleTypes, primitiveOf, type Types } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  abbreviate,
  type FunctionNode,
  operandText,
  Precedence,
  replaceExpression,
  type Replacement,
  staticKeyOf,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import type { ConditionKind } from './condition-kind';

type Suggestion = TSESLint.SuggestionReportDescriptor<'declareBoolean' | 'write'>;

/** A way to spell a test out. One with a `negation` also replaces a `!` before the value. */
interface Spelling extends Replacement {
  readonly negation?: Replacement;
}

function spellingsOf(types: Types, node: TSESTree.Node, kind: ConditionKind): Spelling[] {
  const text = (precedence: number): string => operandText(types.sourceCode, node, precedence);
  const equality = (test: string): Replacement => ({
    text: `${text(Precedence.Relational)} ${test}`,
    precedence: Precedence.Equality,
  });
  const comparison = (test: string, negation: string): Spelling => ({
    ...equality(test),
    negation: equality(negation),
  });
  const positive = (count: string): Spelling => ({
    text: `${count} > 0`,
    precedence: Precedence.Relational,
    negation: { text: `${count} === 0`, precedence: Precedence.Equality },
  });
  const withDefault = (value: string): Spelling => ({
    text: `${text(Precedence.BitwiseOr)} ?? ${value}`,
    precedence: Precedence.Coalesce,
  });
  const call = (callee: string): Replacement => ({
    text: `${callee}(${text(Precedence.Assignment)})`,
    precedence: Precedence.Member,
  });
  const isPresent = comparison('!= null', '== null');
  const primitives = new Set(possibleTypes(types.typeOf(node)).map(primitiveOf));
  const zero = primitives.has('number') ? '0' : '0n';

  switch (kind) {
    case 'any':
      return [call('Boolean')];
    case 'nullableBoolean':
      return [withDefault('false'), comparison('=== true', '=== false')];
    case 'nullableEnum':
    case 'nullableObject':
      return [isPresent];
    case 'nullableNumber':
      return [isPresent, withDefault(zero), call('Boolean')];
    case 'nullableString':
      return [isPresent, withDefault("''"), call('Boolean')];
    case 'string':
      return [
        positive(`${text(Precedence.Member)}.length`),
        comparison("!== ''", "=== ''"),
        call('Boolean'),
      ];
    case 'number': {
      if (isLengthOfArray(types, node)) return [positive(text(Precedence.Member))];
      const isNaN = call('Number.isNaN');
      const isNumber = { text: `!${isNaN.text}`, precedence: Precedence.Unary, negation: isNaN };
      return [
        comparison(`!== ${zero}`, `=== ${zero}`),
        ...(primitives.has('number') ? [isNumber] : []),
        call('Boolean'),
      ];
    }
    default:
      return [];
  }
}

function isLengthOfArray(types: Types, node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.MemberExpression &&
    staticKeyOf(node) === 'length' &&
    possibleTypes(types.typeOf(node.object)).every(isArrayOrTuple)
  );
}

/** The explicit tests that a value of this kind may have been meant as. */
export function explicitTests(
  types: Types,
  node: TSESTree.Node,
  kind: ConditionKind,
): Suggestion[] {
  const { sourceCode } = types;
  const { parent } = node;
  const not =
    parent?.type === AST_NODE_TYPES.UnaryExpression &&
    !wouldLoseComments(sourceCode, parent, [node]) &&
    parent;
  return spellingsOf(types, node, kind).map((spelling) => {
    const [replaced, replacement] =
      not && spelling.negation ? [not, spelling.negation] : [node, spelling];
    return {
      messageId: 'write',
      data: { replacement: abbreviate(replacement.text) },
      fix: (fixer) => replaceExpression(fixer, sourceCode, replaced, replacement),
    };
  });
}

/** Declares that a predicate returns `boolean`, so that the compiler shows where it does not. */
export function booleanReturnType({ sourceCode }: Types, predicate: FunctionNode): Suggestion[] {
  const { body, returnType } = predicate;
  if (returnType) return [];
  const isArrow = predicate.type === AST_NODE_TYPES.ArrowFunctionExpression;
  const afterParameters = isArrow ? sourceCode.getTokenBefore(body, ASTUtils.isArrowToken) : body;
  const last = afterParameters && sourceCode.getTokenBefore(afterParameters);
  if (!last) return [];
  const isBare = !ASTUtils.isClosingParenToken(last);
  return [
    {
      messageId: 'declareBoolean',
      fix: (fixer) => fixer.replaceText(last, `${isBare ? `(${last.value})` : ')'}: boolean`),
    },
  ];
}
