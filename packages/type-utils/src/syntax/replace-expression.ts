import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isParenthesized } from './parentheses';
import { needsParenthesesAt, precedenceOf } from './precedence';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Source text, and how tightly its outermost operator binds.
 *
 * @example
 * const fallback: Replacement = { text: 'a ?? b', precedence: Precedence.Coalesce };
 */
export interface Replacement {
  readonly text: string;
  readonly precedence: number;
}

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/**
 * * Replaces an expression with another node or with new text, adding whatever parentheses, spaces
 * and semicolon it takes for the code around it to parse as before.
 *
 * @example
 * replaceExpression(fixer, sourceCode, call, argument); // `String(a + b).length` to `(a + b).length`
 */
export function replaceExpression(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  node: TSESTree.Node,
  replacement: Replacement | TSESTree.Node,
): TSESLint.RuleFix {
  const { text, precedence } =
    'precedence' in replacement
      ? replacement
      : { text: sourceCode.getText(replacement), precedence: precedenceOf(replacement) };
  const wraps =
    !isParenthesized(sourceCode, node) &&
    (needsParenthesesAt(node, precedence) || wouldStartAStatement(sourceCode, node, text));
  const wrapped = wraps ? `(${text})` : text;
  const [start, end] = node.range;
  const before = wouldContinueLineAbove(sourceCode, node, wrapped)
    ? ';'
    : spaceBetween(sourceCode.text.charAt(start - 1), wrapped.charAt(0));
  const after = spaceBetween(wrapped.slice(-1), sourceCode.text.charAt(end));
  return fixer.replaceText(node, before + wrapped + after);
}

function spaceBetween(left: string, right: string): string {
  const wouldJoin =
    (WORD_CHARACTER.test(left) && WORD_CHARACTER.test(right)) ||
    (left === right && '+-/'.includes(left) && left !== '');
  return wouldJoin ? ' ' : '';
}

/** At the start of a statement or an arrow's body, `{`, `function` and `class` are no expression. */
function wouldStartAStatement(sourceCode: SourceCode, node: TSESTree.Node, text: string): boolean {
  if (!/^(?:\{|(?:async\s+)?function\b|class\b)/.test(text)) return false;
  const previous = sourceCode.getTokenBefore(node)?.value;
  if (previous === '=>') return text.startsWith('{');
  return previous === 'default' || statementStartedBy(node) !== undefined;
}

/** Without semicolons, a statement that starts with `(` or `[` goes on from the one above. */
function wouldContinueLineAbove(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  text: string,
): boolean {
  const statement = /^[([`+\-/<]/.test(text) && statementStartedBy(node);
  if (!statement) return false;
  const isInList =
    statement.parent.type === AST_NODE_TYPES.SwitchCase ||
    ('body' in statement.parent && Array.isArray(statement.parent.body));
  const previous = sourceCode.getTokenBefore(statement);
  if (!isInList || !previous || [';', '{', ':'].includes(previous.value)) return false;
  const closed = previous.value === '}' && sourceCode.getNodeByRangeIndex(previous.range[0]);
  return !(
    closed &&
    closed.type === AST_NODE_TYPES.BlockStatement &&
    !closed.parent.type.endsWith('Expression')
  );
}

function statementStartedBy(node: TSESTree.Node): TSESTree.ExpressionStatement | undefined {
  for (let at = node.parent; at?.range[0] === node.range[0]; at = at.parent) {
    if (at.type === AST_NODE_TYPES.ExpressionStatement) return at;
  }
  return undefined;
}
