import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  indentationOf,
  isParenthesized,
  lineBreakOf,
  needsParenthesesAt,
  operandText,
  Precedence,
  precedenceOf,
  replaceExpression,
  textWithParentheses,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Changes the operator alone, and adds the parentheses that `??` needs beside `&&` and `||`. */
export function replaceOr(
  sourceCode: SourceCode,
  node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression,
  operator: TSESTree.Token,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    if (node.type === AST_NODE_TYPES.AssignmentExpression)
      return fixer.replaceText(operator, '??=');
    const wrapped: TSESTree.Node[] = [node.left, node.right].filter(
      (side) => side.type === AST_NODE_TYPES.LogicalExpression && side.operator !== '??',
    );
    if (needsParenthesesAt(node, Precedence.Coalesce)) wrapped.push(node);
    return [
      fixer.replaceText(operator, '??'),
      ...wrapped
        .filter((each) => !isParenthesized(sourceCode, each))
        .flatMap((each) => [fixer.insertTextBefore(each, '('), fixer.insertTextAfter(each, ')')]),
    ];
  };
}

export function replaceTernary(
  sourceCode: SourceCode,
  node: TSESTree.ConditionalExpression,
  subject: TSESTree.Node,
  fallback: TSESTree.Node,
): TSESLint.ReportFixFunction | undefined {
  if (wouldLoseComments(sourceCode, node, [subject, fallback])) return undefined;
  const right =
    precedenceOf(fallback) === Precedence.Coalesce
      ? sourceCode.getText(fallback)
      : operandText(sourceCode, fallback, Precedence.BitwiseOr);
  const text = `${operandText(sourceCode, subject, Precedence.BitwiseOr)} ?? ${right}`;
  return (fixer) =>
    replaceExpression(fixer, sourceCode, node, { text, precedence: Precedence.Coalesce });
}

/** Replaces an `if` with its one assignment. Its comments go on lines above. */
export function replaceIf(
  sourceCode: SourceCode,
  node: TSESTree.IfStatement,
  { left, right }: TSESTree.AssignmentExpression,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const target = textWithParentheses(sourceCode, left);
    const assignment = `${target} ??= ${operandText(sourceCode, right, Precedence.Assignment)};`;
    const nextLine = lineBreakOf(sourceCode) + indentationOf(sourceCode, node);
    const comments = sourceCode
      .getCommentsInside(node)
      .filter(({ range }) =>
        [left, right].every((kept) => range[1] <= kept.range[0] || range[0] >= kept.range[1]),
      )
      .map((comment) => sourceCode.getText(comment) + nextLine);
    return fixer.replaceText(node, comments.join('') + assignment);
  };
}
