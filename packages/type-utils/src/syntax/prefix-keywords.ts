import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { isParenthesized, operandText } from './parentheses';
import { Precedence, precedenceOf } from './precedence';
import { replaceExpression } from './replace-expression';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Puts `await` or `void` before an expression.
 *
 * @example
 * context.report({ node, messageId: 'floats', fix: addPrefix(sourceCode, node, 'void') });
 */
export function addPrefix(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  keyword: 'await' | 'void',
): TSESLint.ReportFixFunction {
  return (fixer) =>
    replaceExpression(fixer, sourceCode, node, {
      text: `${keyword} ${operandText(sourceCode, node, Precedence.Unary)}`,
      precedence: Precedence.Unary,
    });
}

/**
 * Takes `await` or `void` off an expression, and keeps the comments after it.
 *
 * @example
 * if (node.type === AST_NODE_TYPES.AwaitExpression) return removePrefix(sourceCode, node);
 */
export function removePrefix(
  sourceCode: SourceCode,
  node: TSESTree.AwaitExpression | TSESTree.UnaryExpression,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const keyword = sourceCode.getFirstToken(node) ?? node;
    const rest = sourceCode.text.slice(keyword.range[1], node.range[1]).trimStart();
    // A comment could put a line break after `return`, or hide a leading `{`.
    const startsWithComment = sourceCode.getCommentsAfter(keyword).length > 0;
    const isEnclosed = startsWithComment || isParenthesized(sourceCode, node.argument);
    return replaceExpression(fixer, sourceCode, node, {
      text: startsWithComment ? `(${rest})` : rest,
      precedence: isEnclosed ? Precedence.Primary : precedenceOf(node.argument),
    });
  };
}

/**
 * Removes a keyword, and the spaces that follow it on its line.
 *
 * @example
 * const first = sourceCode.getFirstToken(fn);
 * if (first?.value === 'async') return removeKeyword(fixer, sourceCode, first);
 */
export function removeKeyword(
  fixer: TSESLint.RuleFixer,
  { text }: SourceCode,
  { range: [start, end] }: TSESTree.Token,
): TSESLint.RuleFix {
  let after = end;
  while (text[after] === ' ' || text[after] === '\t') after++;
  return fixer.removeRange([start, after]);
}
