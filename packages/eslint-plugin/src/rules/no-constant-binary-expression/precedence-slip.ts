import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate, isParenthesized, textWithParentheses } from '@veritype/type-utils/syntax';

/** A sentence that offers the other grouping, if the constant left side may be bound too tightly. */
export function precedenceHint(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.BinaryExpression | TSESTree.LogicalExpression,
): string {
  const { left, operator, right } = node;
  if (isParenthesized(sourceCode, left)) return '';
  const text = (part: TSESTree.Node): string => abbreviate(textWithParentheses(sourceCode, part));
  const hint = (tighter: string, before: string, last: TSESTree.Node): string =>
    ` \`${tighter}\` binds more tightly than \`${operator}\`: did you mean \`${before}(${text(last)} ${operator} ${text(right)})\`?`;
  if (left.type === AST_NODE_TYPES.BinaryExpression) {
    return hint(left.operator, `${text(left.left)} ${left.operator} `, left.right);
  }
  if (left.type !== AST_NODE_TYPES.UnaryExpression || left.operator === 'void') return '';
  return hint(
    left.operator,
    /\w/.test(left.operator) ? `${left.operator} ` : left.operator,
    left.argument,
  );
}
