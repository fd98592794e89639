import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { precedenceOf } from './precedence';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Whether the node has parentheses of its own, not those of a call or an `if`.
 *
 * @example
 * const isGroupedOnPurpose = isParenthesized(sourceCode, logical.left);
 */
export function isParenthesized(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  return ASTUtils.isParenthesized(node, sourceCode);
}

/**
 * The node's range, with the parentheses that are its own.
 *
 * @example
 * fixer.insertTextAfterRange(rangeWithParentheses(sourceCode, node), '!');
 */
export function rangeWithParentheses(sourceCode: SourceCode, node: TSESTree.Node): TSESTree.Range {
  let first: TSESTree.Node | TSESTree.Token = node;
  let last: TSESTree.Node | TSESTree.Token = node;
  for (let depth = 1; ASTUtils.isParenthesized(depth, node, sourceCode); depth++) {
    first = sourceCode.getTokenBefore(first) ?? first;
    last = sourceCode.getTokenAfter(last) ?? last;
  }
  return [first.range[0], last.range[1]];
}

/**
 * The node's text, with the parentheses that are its own.
 *
 * @example
 * const text = `${textWithParentheses(sourceCode, member.object)}.at(-1)`;
 */
export function textWithParentheses(sourceCode: SourceCode, node: TSESTree.Node): string {
  return sourceCode.text.slice(...rangeWithParentheses(sourceCode, node));
}

/**
 * The node's text, in parentheses if it binds less tightly than `precedence`.
 *
 * @example
 * const negation = `!${operandText(sourceCode, node, Precedence.Unary)}`;
 */
export function operandText(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  precedence: number,
): string {
  const text = sourceCode.getText(node);
  return precedenceOf(node) < precedence ? `(${text})` : text;
}
