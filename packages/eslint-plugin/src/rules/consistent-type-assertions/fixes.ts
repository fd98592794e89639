import { AST_NODE_TYPES, type TSESLint } from '@veritype/type-utils/eslint';
import {
  operandText,
  Precedence,
  replaceExpression,
  type TypeAssertion,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Fix = TSESLint.ReportFixFunction | null;

export function writeWithAs(sourceCode: SourceCode, node: TypeAssertion): Fix {
  return writeWith(sourceCode, node, 'as');
}

export function satisfyInstead(sourceCode: SourceCode, node: TypeAssertion): Fix {
  if (node.type === AST_NODE_TYPES.TSTypeAssertion) return writeWith(sourceCode, node, 'satisfies');
  const keyword = sourceCode.getTokenAfter(node.expression, ({ value }) => value === 'as');
  return keyword && ((fixer) => fixer.replaceText(keyword, 'satisfies'));
}

export function annotateInstead(sourceCode: SourceCode, node: TypeAssertion): Fix {
  const { parent, expression, typeAnnotation } = node;
  if (parent.type !== AST_NODE_TYPES.VariableDeclarator || parent.id.typeAnnotation) return null;
  if (wouldLoseComments(sourceCode, node, [expression, typeAnnotation])) return null;
  return (fixer) => [
    fixer.insertTextAfter(parent.id, `: ${sourceCode.getText(typeAnnotation)}`),
    fixer.replaceText(node, sourceCode.getText(expression)),
  ];
}

function writeWith(sourceCode: SourceCode, node: TypeAssertion, keyword: string): Fix {
  const { parent, expression, typeAnnotation } = node;
  if (wouldLoseComments(sourceCode, node, [expression, typeAnnotation])) return null;
  const operand = operandText(sourceCode, expression, Precedence.Shift);
  const text = `${operand} ${keyword} ${sourceCode.getText(typeAnnotation)}`;
  // In `a as T & 1` and `a as T < 1`, the operator would be read as part of the type.
  const isOperand =
    parent.type === AST_NODE_TYPES.BinaryExpression ||
    parent.type === AST_NODE_TYPES.TSAsExpression;
  const precedence = isOperand ? Precedence.And : Precedence.Relational;
  return (fixer) => replaceExpression(fixer, sourceCode, node, { text, precedence });
}
