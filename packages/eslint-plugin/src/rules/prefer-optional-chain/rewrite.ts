import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { precedenceOf, rangeWithParentheses, replaceExpression } from '@veritype/type-utils/syntax';

import { targetOf } from './access-path';
import type { GuardedChain } from './guarded-chain';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The text of the last operand, with `?.` wherever a guard stood or had one. */
export function optionalChainText(sourceCode: SourceCode, { guards, last }: GuardedChain): string {
  const optional = new Set(
    guards.flatMap(({ path: { accesses } }) => [
      accesses.length,
      ...accesses.flatMap((access, index) => (access.optional ? [index] : [])),
    ]),
  );
  let text = '';
  let copied = last.node.range[0];
  last.path.accesses.forEach((access, index) => {
    if (access.optional || !optional.has(index)) return;
    const target = targetOf(access);
    const opener = sourceCode.getTokenAfter(target, ASTUtils.isNotClosingParenToken);
    if (!opener) return;
    const [start, end] = opener.range;
    const dropsBang =
      target.type === AST_NODE_TYPES.TSNonNullExpression && target.range[1] === start;
    text += `${sourceCode.text.slice(copied, dropsBang ? start - 1 : start)}?.`;
    copied = opener.value === '.' ? end : start;
  });
  return text + sourceCode.text.slice(copied, last.node.range[1]);
}

/** Replaces the operands with the optional chain, unless that would drop a comment. */
export function rewriteChain(
  sourceCode: SourceCode,
  logical: TSESTree.LogicalExpression,
  chain: GuardedChain,
): TSESLint.ReportFixFunction | undefined {
  const last = chain.last.node;
  const [start] = rangeWithParentheses(sourceCode, chain.guards[0].node);
  const [lastStart, end] = rangeWithParentheses(sourceCode, last);
  const isDropped = ({ range }: TSESTree.Token): boolean =>
    range[0] >= start && range[1] <= end && (range[0] < last.range[0] || range[0] >= last.range[1]);
  if (sourceCode.getCommentsInside(logical).some(isDropped)) return undefined;

  return (fixer) => {
    const text = optionalChainText(sourceCode, chain);
    if (start === logical.range[0] && end === logical.range[1]) {
      return replaceExpression(fixer, sourceCode, logical, {
        text,
        precedence: precedenceOf(last),
      });
    }
    // In `(x && a) && (a.b && y)` the operands begin and end inside parentheses, which must stay.
    let [opened, closed] = [0, 0];
    for (const { value, range } of sourceCode.getTokens(logical)) {
      if (range[0] < start || range[0] >= lastStart) continue;
      if (value === '(') opened++;
      else if (value === ')' && opened > 0) opened--;
      else if (value === ')') closed++;
    }
    const kept = Math.min(opened, closed);
    const replacement = '('.repeat(opened - kept) + text + ')'.repeat(closed - kept);
    const previous = sourceCode.text.charAt(start - 1);
    return fixer.replaceTextRange([start, end], (/\w/.test(previous) ? ' ' : '') + replacement);
  };
}
