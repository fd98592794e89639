import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { indentationOf, isParenthesized, lineBreakOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
export type Fix = TSESLint.ReportFixFunction | null;
export type Signature =
  TSESTree.TSCallSignatureDeclaration | TSESTree.TSConstructSignatureDeclaration;

const TIGHTER_THAN_ARROW = new Set([
  AST_NODE_TYPES.TSArrayType,
  AST_NODE_TYPES.TSIndexedAccessType,
  AST_NODE_TYPES.TSIntersectionType,
  AST_NODE_TYPES.TSOptionalType,
  AST_NODE_TYPES.TSTypeOperator,
  AST_NODE_TYPES.TSUnionType,
]);

export function functionTypeText({ text }: SourceCode, { range, returnType }: Signature): string {
  const [colon, end] = returnType?.range ?? range;
  return `${text.slice(range[0], colon).replace(/(?<=\S) +$/, '')} => ${text.slice(colon + 1, end).trimStart()}`;
}

export function replaceLiteral(
  sourceCode: SourceCode,
  node: TSESTree.TSTypeLiteral,
  signature: Signature,
): Fix {
  const lineBreak = lineBreakOf(sourceCode) + indentationOf(sourceCode, node);
  const comments = commentsAround(sourceCode, node, signature).map(
    (each) => sourceCode.getText(each) + (each.type === AST_TOKEN_TYPES.Line ? lineBreak : ' '),
  );
  const text = comments.join('') + functionTypeText(sourceCode, signature);
  const previous = sourceCode.text.charAt(node.range[0] - 1);
  const wraps = needsParentheses(node, signature) && !isParenthesized(sourceCode, node);
  // `Box<<T>() => T>` does not parse everywhere, and `as{ new (): T }` must stay two words.
  const wouldJoin = /^(?:<<|\w\w)/.test(previous + text);
  return (fixer) => fixer.replaceText(node, wraps ? `(${text})` : (wouldJoin ? ' ' : '') + text);
}

export function replaceInterface(
  sourceCode: SourceCode,
  node: TSESTree.TSInterfaceDeclaration,
  signature: Signature,
): Fix {
  const { id, typeParameters, parent } = node;
  if (parent.type === AST_NODE_TYPES.ExportDefaultDeclaration) return null;
  const statement = parent.type === AST_NODE_TYPES.ExportNamedDeclaration ? parent : node;
  const lineBreak = lineBreakOf(sourceCode) + indentationOf(sourceCode, statement);
  const comments = commentsAround(sourceCode, node, signature, typeParameters)
    .map((each) => sourceCode.getText(each) + lineBreak)
    .join('');

  const name = id.name + (typeParameters ? sourceCode.getText(typeParameters) : '');
  const isEnded =
    sourceCode.getText(signature).endsWith(';') ||
    sourceCode.getTokenAfter(node)?.loc.start.line === node.loc.end.line;
  const alias = `type ${name} = ${functionTypeText(sourceCode, signature)}${isEnded ? ';' : ''}`;
  const modifiers =
    sourceCode.text.slice(statement.range[0], node.range[0]) + (node.declare ? 'declare ' : '');
  return (fixer) => fixer.replaceText(statement, comments + modifiers + alias);
}

/** The comments that the text of the function type and of the type parameters does not carry. */
function commentsAround(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  { range, returnType }: Signature,
  typeParameters?: TSESTree.Node,
): TSESTree.Comment[] {
  const kept = [[range[0], returnType?.range[1] ?? range[1]] as const, typeParameters?.range];
  return sourceCode
    .getCommentsInside(node)
    .filter(({ range: [at] }) => !kept.some((each) => each && each[0] <= at && at < each[1]));
}

function needsParentheses(node: TSESTree.TSTypeLiteral, { returnType }: Signature): boolean {
  const { parent } = node;
  if (parent.type !== AST_NODE_TYPES.TSConditionalType) return TIGHTER_THAN_ARROW.has(parent.type);
  const returnsConditional = returnType?.typeAnnotation.type === AST_NODE_TYPES.TSConditionalType;
  return parent.checkType === node || (parent.extendsType === node && returnsConditional);
}
