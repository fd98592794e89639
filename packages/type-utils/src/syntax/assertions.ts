import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from '@typescript-eslint/utils';

import { isParenthesized, operandText, rangeWithParentheses } from './parentheses';
import { Precedence, precedenceOf } from './precedence';
import { replaceExpression } from './replace-expression';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * `value as T` or `<T>value`.
 *
 * @example
 * const operandOf = ({ expression }: TypeAssertion) => expression;
 */
export type TypeAssertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/**
 * Whether the node is `value as T` or `<T>value`.
 *
 * @example
 * if (isTypeAssertion(node)) console.log(sourceCode.getText(node.typeAnnotation));
 */
export function isTypeAssertion(node: TSESTree.Node): node is TypeAssertion {
  return (
    node.type === AST_NODE_TYPES.TSAsExpression || node.type === AST_NODE_TYPES.TSTypeAssertion
  );
}

/**
 * * A fix that replaces an assertion with its operand and a suffix. Comments stay on their side of the
 * operand; there is no fix if one of them would need a line break.
 *
 * @example
 * const fix = replaceAssertion(sourceCode, assertion, assertion.expression, '!');
 */
export function replaceAssertion(
  sourceCode: SourceCode,
  assertion: TSESTree.Node,
  operand: TSESTree.Node,
  suffix: '!' | '' = '',
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const comments = sourceCode.getCommentsInside(assertion);
    const before = comments.filter(({ range }) => range[1] <= operand.range[0]);
    const after = comments.filter(({ range }) => range[0] >= operand.range[1]);
    if (![...before, ...after].every(fitsOnALine)) return null;

    const kept = suffix
      ? operandText(sourceCode, operand, Precedence.Member) + suffix
      : sourceCode.getText(operand);
    const textOf = (comment: TSESTree.Comment): string => sourceCode.getText(comment);
    const text = [...before.map(textOf), kept, ...after.map(textOf)].join(' ');
    const precedence = suffix ? Precedence.Member : precedenceOf(operand);
    if (precedence >= Precedence.Member && canShedParentheses(sourceCode, assertion, text)) {
      return fixer.replaceTextRange(rangeWithParentheses(sourceCode, assertion), text);
    }
    const fix = replaceExpression(fixer, sourceCode, assertion, { text, precedence });
    return wouldRunIntoNextLine(sourceCode, assertion) ? { ...fix, text: `${fix.text};` } : fix;
  };
}

function fitsOnALine({ type, loc }: TSESTree.Comment): boolean {
  return type === AST_TOKEN_TYPES.Block && loc.start.line === loc.end.line;
}

/** Whether the parentheses were there for the assertion alone, as in `(user as User).name`. */
function canShedParentheses(sourceCode: SourceCode, node: TSESTree.Node, text: string): boolean {
  const { parent } = node;
  const isFollowed =
    parent?.type === AST_NODE_TYPES.MemberExpression ||
    parent?.type === AST_NODE_TYPES.CallExpression;
  if (!isFollowed || !isParenthesized(sourceCode, node)) return false;
  const [start, end] = rangeWithParentheses(sourceCode, node);
  const around =
    sourceCode.text.slice(start, node.range[0]) + sourceCode.text.slice(node.range[1], end);
  const previous = sourceCode.getTokenBefore(parent)?.value;
  return (
    start === parent.range[0] &&
    /^[\s()]*$/.test(around) &&
    /^(?!(?:async|class|function)\b)[A-Za-z_$]/.test(text) &&
    !text.includes('?.') &&
    previous !== 'new' &&
    previous !== '@' &&
    !/[\w$]/.test(sourceCode.text.charAt(start - 1))
  );
}

/** A type ends at a line break where an expression would go on. */
function wouldRunIntoNextLine(sourceCode: SourceCode, assertion: TSESTree.Node): boolean {
  const next = sourceCode.getTokenAfter(assertion);
  return assertion.type === AST_NODE_TYPES.TSAsExpression && /^[([`]/.test(next?.value ?? '');
}

/**
 * Whether the node is `value as const` or `<const>value`.
 *
 * @example
 * if (isConstAssertion(assertion)) return;
 */
export function isConstAssertion(node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.TSAsExpression && node.type !== AST_NODE_TYPES.TSTypeAssertion) {
    return false;
  }
  const { typeAnnotation: asserted } = node;
  return (
    asserted.type === AST_NODE_TYPES.TSTypeReference &&
    asserted.typeName.type === AST_NODE_TYPES.Identifier &&
    asserted.typeName.name === 'const'
  );
}
