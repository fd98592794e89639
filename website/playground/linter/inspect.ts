import {
  explainType,
  explainValue,
  getTypes,
  type SourcePlace,
  type TypedContext,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate } from '@veritype/type-utils/syntax';

import type { Inspection, Span } from '../protocol';
import { ROOT } from './project';

const EXPRESSION =
  /^(?!JSXEmpty|TSEmptyBody)\w*(Expression|Identifier|Literal)$|^(TSTypeAssertion|JSXElement|JSXFragment|Super)$/;
const TYPE = /^TS\w*(Keyword|Type|TypeReference|TypeLiteral|TypeQuery|TypeOperator)$/;

/** The type of what is selected, what it can be at run time, and the verdicts that rules act on. */
export function inspect(context: TypedContext, span: Span): Inspection | undefined {
  const [node, ...around] = subjectsAt(context, span);
  if (!node) return undefined;
  const types = getTypes(context);
  const { type, origin, message, from } = explainType(types, node);
  const describe = (each: TSESTree.Node): { text: string; span: Span } => ({
    text: abbreviate(context.sourceCode.getText(each)),
    span: each.range,
  });
  return {
    ...describe(node),
    type: type.text,
    origin,
    explanation: message,
    from: from && placeInProject(from),
    value: explainValue(types, node),
    enclosing: around.slice(0, 3).map(describe),
  };
}

/** The expressions and types that hold the span, from the innermost to the statement. */
function subjectsAt({ sourceCode }: TypedContext, [start, end]: Span): TSESTree.Node[] {
  // A caret at the end of a word means that word.
  const isAfterWord =
    start === end &&
    /[\w$]/.test(sourceCode.text.charAt(start - 1)) &&
    !/[\w$]/.test(sourceCode.text.charAt(start));
  const subjects: TSESTree.Node[] = [];
  let node = sourceCode.getNodeByRangeIndex(isAfterWord ? start - 1 : start) ?? undefined;
  for (; node && !/(Statement|Program|Body)$/.test(node.type); node = node.parent ?? undefined) {
    const isSubject = EXPRESSION.test(node.type) || TYPE.test(node.type);
    if (isSubject && node.range[1] >= end && !standsForParent(node)) subjects.push(node);
  }
  return subjects;
}

function standsForParent(node: TSESTree.Node): boolean {
  const { parent } = node;
  return (
    parent?.type === AST_NODE_TYPES.ChainExpression ||
    (parent?.type === AST_NODE_TYPES.MemberExpression &&
      !parent.computed &&
      parent.property === node)
  );
}

function placeInProject({ fileName, line, column }: SourcePlace): Inspection['from'] {
  if (!fileName.startsWith(`${ROOT}/`)) return undefined;
  return { file: fileName.slice(ROOT.length + 1), line, column };
}
