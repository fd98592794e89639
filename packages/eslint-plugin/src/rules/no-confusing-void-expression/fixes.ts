import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  hasCommentsInRange,
  isFunctionNode,
  rangeWithParentheses,
  textWithParentheses,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** `() => act()` becomes `() => { act(); }`. */
export function addBraces(
  sourceCode: SourceCode,
  { body }: TSESTree.ArrowFunctionExpression,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const range = rangeWithParentheses(sourceCode, body);
    const hasParentheses = range[0] !== body.range[0];
    const text =
      hasParentheses && hasCommentsInRange(sourceCode, range)
        ? textWithParentheses(sourceCode, body)
        : statementText(sourceCode, body);
    return fixer.replaceTextRange(range, `{ ${text}; }`);
  };
}

/** `return act();` becomes `act(); return;`, or just `act();` at the end of a function. */
export function separateReturn(
  sourceCode: SourceCode,
  statement: TSESTree.ReturnStatement,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const { argument, parent } = statement;
    if (!argument || wouldLoseComments(sourceCode, statement, [argument])) return null;
    const action = statementText(sourceCode, argument);
    const text = isLastInFunction(statement) ? `${action};` : `${action}; return;`;
    const isInList =
      parent.type === AST_NODE_TYPES.BlockStatement || parent.type === AST_NODE_TYPES.SwitchCase;
    if (!isInList) return fixer.replaceText(statement, `{ ${text} }`);
    const previous = sourceCode.getTokenBefore(statement)?.value ?? ';';
    const wouldJoin = /^[([`+\-/<]/.test(text) && ![';', '{', ':'].includes(previous);
    return fixer.replaceText(statement, wouldJoin ? `;${text}` : text);
  };
}

export function isLastInFunction(statement: TSESTree.ReturnStatement): boolean {
  const { parent } = statement;
  return (
    parent.type === AST_NODE_TYPES.BlockStatement &&
    isFunctionNode(parent.parent) &&
    parent.body.at(-1) === statement
  );
}

function statementText(sourceCode: SourceCode, expression: TSESTree.Node): string {
  const text = sourceCode.getText(expression);
  return /^(?:\{|(?:async\s+)?function\b|class\b)/.test(text) ? `(${text})` : text;
}
