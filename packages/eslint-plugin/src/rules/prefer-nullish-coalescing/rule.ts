import {
  getTypes,
  isNullishType,
  isTopType,
  mayEvaluateTo,
  possibleTypes,
  primitiveOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, isInCondition, isSameReference } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { requireStrictNullChecks, strictNullChecksMessage } from '../../strict-null-checks';
import { defaultOptions, type Options, optionsSchema, PRIMITIVES } from './options';
import { type PresenceTest, presenceTestOf } from './presence-test';
import { replaceIf, replaceOr, replaceTernary } from './rewrite';
import { isCoercedToBoolean, isMixedWithAnd, isResultOfPredicate } from './surroundings';

type MessageId = 'ifStatement' | 'noStrictNullCheck' | 'or' | 'ternary' | 'useOperator';

export default createRule<[Options], MessageId>({
  name: 'prefer-nullish-coalescing',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `??` and `??=` for a fallback from `null` or `undefined`',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [optionsSchema],
    defaultOptions: [defaultOptions],
    messages: {
      ...strictNullChecksMessage,
      or: '`{{operator}}` falls back on every falsy value, and `{{value}}` can be nullish: its type is `{{type}}`. Use `{{nullish}}` to fall back on `null` and `undefined` alone.',
      ternary: 'This `? :` only gives `{{value}}` a fallback. Use `??`.',
      ifStatement: 'This `if` only gives `{{value}}` a fallback. Use `??=`.',
      useOperator: 'Use `{{nullish}}`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const { ignorePrimitives = {} } = options;
    const ignored = new Set<string | undefined>(
      PRIMITIVES.filter((name) => ignorePrimitives === true || ignorePrimitives[name]),
    );
    const runAnyway = options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing;
    if (!requireStrictNullChecks(context, runAnyway)) return {};

    /** Whether a truthiness test of `subject`, made by `node`, should be a nullish test. */
    function isNullishMeant(node: TSESTree.Node, subject: TSESTree.Node): boolean {
      if (
        options.ignoreConditionalTests &&
        (isInCondition(node) || isResultOfPredicate(types, node))
      ) {
        return false;
      }
      const type = types.typeOf(subject);
      if (isTopType(type)) return ignored.size === 0;
      const alternatives = possibleTypes(type);
      const isNullable = [...type.unionMembers, ...alternatives].some(isNullishType);
      const isIgnored = alternatives.some((each) =>
        isTopType(each) ? ignored.size > 0 : ignored.has(primitiveOf(each)),
      );
      return isNullable && !isIgnored;
    }

    function isFallbackTest(node: TSESTree.Node, { subject, finds }: PresenceTest): boolean {
      if (!finds) return isNullishMeant(node, subject);
      return (
        (finds.null || !mayEvaluateTo(types, subject, 'null')) &&
        (finds.undefined || !mayEvaluateTo(types, subject, 'undefined'))
      );
    }

    function checkOr(node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
      if (node.operator !== '||' && node.operator !== '||=') return;
      if (options.ignoreBooleanCoercion && isCoercedToBoolean(sourceCode, node)) return;
      if (options.ignoreMixedLogicalExpressions && isMixedWithAnd(node)) return;
      if (!isNullishMeant(node, node.left)) return;
      const operator = sourceCode.getTokenAfter(node.left, ({ value }) => value === node.operator);
      if (!operator) return;
      const nullish = node.operator.replace('||', '??');
      context.report({
        node: operator,
        messageId: 'or',
        data: {
          operator: node.operator,
          nullish,
          value: excerpt(sourceCode, node.left),
          type: types.typeOf(node.left).text,
        },
        suggest: [
          {
            messageId: 'useOperator',
            data: { nullish },
            fix: replaceOr(sourceCode, node, operator),
          },
        ],
      });
    }

    return {
      AssignmentExpression: checkOr,
      LogicalExpression: checkOr,
      ConditionalExpression(node) {
        const test = !options.ignoreTernaryTests && presenceTestOf(sourceCode, node.test);
        if (!test) return;
        const [kept, fallback] = test.holdsIfAbsent
          ? [node.alternate, node.consequent]
          : [node.consequent, node.alternate];
        // `??` would have no place for an assertion about the value that is kept.
        const isAsserted =
          kept.type === AST_NODE_TYPES.TSAsExpression ||
          kept.type === AST_NODE_TYPES.TSTypeAssertion;
        if (
          isAsserted ||
          !isSameReference(sourceCode, test.subject, kept) ||
          !isFallbackTest(node, test)
        )
          return;
        const fix = replaceTernary(sourceCode, node, test.subject, fallback);
        context.report({
          node,
          messageId: 'ternary',
          data: { value: excerpt(sourceCode, test.subject) },
          suggest: fix ? [{ messageId: 'useOperator', data: { nullish: '??' }, fix }] : [],
        });
      },
      IfStatement(node) {
        const assignment = !options.ignoreIfStatements && soleAssignmentOf(node);
        const test = assignment && presenceTestOf(sourceCode, node.test);
        if (!test || !test.holdsIfAbsent) return;
        if (!isSameReference(sourceCode, test.subject, assignment.left)) return;
        if (!isFallbackTest(node, test)) return;
        const fix = replaceIf(sourceCode, node, assignment);
        context.report({
          node,
          messageId: 'ifStatement',
          data: { value: excerpt(sourceCode, test.subject) },
          suggest: [{ messageId: 'useOperator', data: { nullish: '??=' }, fix }],
        });
      },
    };
  },
});

function soleAssignmentOf({
  alternate,
  consequent,
}: TSESTree.IfStatement): TSESTree.AssignmentExpression | undefined {
  const [statement, other] =
    consequent.type === AST_NODE_TYPES.BlockStatement ? consequent.body : [consequent];
  if (alternate || other || statement?.type !== AST_NODE_TYPES.ExpressionStatement)
    return undefined;
  const { expression } = statement;
  return expression.type === AST_NODE_TYPES.AssignmentExpression &&
    ['=', '??=', '||='].includes(expression.operator)
    ? expression
    : undefined;
}
