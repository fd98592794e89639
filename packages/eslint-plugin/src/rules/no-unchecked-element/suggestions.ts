import { isMutableArray, type Types } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  enclosingLoop,
  isInCondition,
  isSameReference,
  lastLinkOf,
  outermostWrapper,
  Precedence,
  replaceExpression,
  staticKeyOf,
} from '@veritype/type-utils/syntax';

export type SuggestionId = 'optionalChain' | 'startList' | 'stopSooner';
type Suggestion = TSESLint.SuggestionReportDescriptor<SuggestionId>;

/** The one remedy that the code around a use makes clear, if there is one. */
export function suggestionsFor(types: Types, element: TSESTree.Node): Suggestion[] {
  const suggestion =
    stopSooner(types, element) ?? startList(types, element) ?? optionalChain(types, element);
  return suggestion ? [suggestion] : [];
}

/** `for (let i = 0; i <= rows.length; i++) rows[i].id` */
function stopSooner({ sourceCode }: Types, element: TSESTree.Node): Suggestion | undefined {
  const loop = enclosingLoop(element);
  const test = loop && 'test' in loop ? loop.test : undefined;
  if (
    element.type !== AST_NODE_TYPES.MemberExpression ||
    test?.type !== AST_NODE_TYPES.BinaryExpression
  )
    return undefined;
  const { left, right } = test;
  const runsToLength =
    test.operator === '<=' &&
    right.type === AST_NODE_TYPES.MemberExpression &&
    staticKeyOf(right) === 'length' &&
    isSameReference(sourceCode, right.object, element.object) &&
    isSameReference(sourceCode, left, element.property);
  const operator = runsToLength && sourceCode.getTokenAfter(left, ({ value }) => value === '<=');
  return operator
    ? { messageId: 'stopSooner', fix: (fixer) => fixer.replaceText(operator, '<') }
    : undefined;
}

/** `groups[key].push(row)` */
function startList(types: Types, element: TSESTree.Node): Suggestion | undefined {
  const { sourceCode } = types;
  const call = element.parent?.parent;
  if (
    element.type !== AST_NODE_TYPES.MemberExpression ||
    call?.type !== AST_NODE_TYPES.CallExpression
  )
    return undefined;
  const called = calledMethodOf(sourceCode, call);
  const record = types.typeOf(element.object);
  const canStart =
    called?.receiver === element &&
    /^(push|unshift)$/.test(called.name) &&
    !sourceCode.getText(element).includes('?.') &&
    !record.property('length') &&
    record.indexSignatures.some(({ valueType, isReadonly }) => valueType.isArray && !isReadonly) &&
    isMutableArray(types.typeOf(element));
  if (!canStart) return undefined;
  const replacement = {
    text: `${sourceCode.getText(element)} ??= []`,
    precedence: Precedence.Assignment,
  };
  return {
    messageId: 'startList',
    fix: (fixer) => replaceExpression(fixer, sourceCode, element, replacement),
  };
}

/** `?.` gives `undefined`, so it is a remedy only where that is dropped, tested or replaced. */
function optionalChain({ sourceCode }: Types, element: TSESTree.Node): Suggestion | undefined {
  const link = element.parent;
  if (
    link?.type !== AST_NODE_TYPES.MemberExpression &&
    link?.type !== AST_NODE_TYPES.CallExpression
  )
    return undefined;
  const chain = outermostWrapper(lastLinkOf(link));
  const user = chain.parent;
  const takesUndefined =
    user?.type === AST_NODE_TYPES.ExpressionStatement ||
    isInCondition(chain) ||
    (user?.type === AST_NODE_TYPES.LogicalExpression &&
      user.operator !== '&&' &&
      user.left === chain);
  const next = takesUndefined && sourceCode.getTokenAfter(element, ASTUtils.isNotClosingParenToken);
  if (!next) return undefined;
  return {
    messageId: 'optionalChain',
    fix: (fixer) => fixer.insertTextBefore(next, next.value === '.' ? '?' : '?.'),
  };
}
