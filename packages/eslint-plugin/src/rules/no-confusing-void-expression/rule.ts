import { getTypes, isVoidLike } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { addPrefix, enclosingFunction, excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { addBraces, isLastInFunction, separateReturn } from './fixes';
import { isMeantToReturnVoid, isNothingLost, safetyOfDropping } from './results';
import { consumerOf } from './uses';

interface Options {
  readonly ignoreArrowShorthand?: boolean;
  readonly ignoreVoidOperator?: boolean;
  readonly ignoreVoidReturningFunctions?: boolean;
}

type Problem = 'arrowBody' | 'returned' | 'returnedLast' | 'unmarked' | 'usedAsValue';

export default createRule<[Options], Problem | 'addVoid' | 'returnNothing'>({
  name: 'no-confusing-void-expression',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using the result of an expression that has none',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreArrowShorthand: {
            type: 'boolean',
            description: 'Allow it as the body of an arrow function, as in `() => log()`.',
          },
          ignoreVoidOperator: {
            type: 'boolean',
            description: 'Allow it under the `void` operator, and fix by adding that.',
          },
          ignoreVoidReturningFunctions: {
            type: 'boolean',
            description:
              'Allow returning it from a function whose annotation or place says `void`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        ignoreArrowShorthand: false,
        ignoreVoidOperator: false,
        ignoreVoidReturningFunctions: false,
      },
    ],
    messages: {
      usedAsValue:
        '`{{code}}` has no result to use: its type is `{{type}}`. Make it a statement of its own.',
      arrowBody:
        'This arrow function seems to return a result, but the type of `{{code}}` is `{{type}}`. Put its body in braces.',
      returned:
        '`{{code}}` has no result to return: its type is `{{type}}`. Put it before a bare `return`.',
      returnedLast: '`{{code}}` has no result to return: its type is `{{type}}`. Remove `return`.',
      unmarked:
        '`{{code}}` has no result to use: its type is `{{type}}`. Make it a statement of its own, or mark it with `void`.',
      addVoid: 'Mark it with `void`.',
      returnNothing: 'Return nothing.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function hasNoResult(node: TSESTree.Expression): boolean {
      const type = types.typeOf(node).upperBound;
      // `act?.()` adds `undefined` to the `void` that `act` returns.
      const isOptionalCall = node.parent.type === AST_NODE_TYPES.ChainExpression;
      return (type.kind !== 'union' || isOptionalCall) && isVoidLike(type);
    }

    function report(
      node: TSESTree.Expression,
      messageId: Problem,
      fix?: TSESLint.ReportFixFunction,
      safety?: 'fix' | 'suggest',
    ): void {
      const suggestion = messageId === 'unmarked' ? 'addVoid' : 'returnNothing';
      context.report({
        node,
        messageId,
        data: { code: excerpt(sourceCode, node), type: types.typeOf(node).text },
        fix: safety === 'fix' ? fix : null,
        suggest: fix && safety === 'suggest' ? [{ messageId: suggestion, fix }] : [],
      });
    }

    function markWithVoid(node: TSESTree.Expression, safety: 'fix' | 'suggest'): void {
      const whole = node.parent.type === AST_NODE_TYPES.ChainExpression ? node.parent : node;
      report(node, 'unmarked', addPrefix(sourceCode, whole, 'void'), safety);
    }

    function checkResult(
      node: TSESTree.Expression,
      consumer: TSESTree.ArrowFunctionExpression | TSESTree.ReturnStatement,
    ): void {
      const isArrow = consumer.type === AST_NODE_TYPES.ArrowFunctionExpression;
      const owner = isArrow ? consumer : enclosingFunction(consumer);
      const result = isArrow ? (consumer.body as TSESTree.Expression) : consumer.argument;
      if (!owner || !result) return;
      if (options.ignoreVoidReturningFunctions && isMeantToReturnVoid(types, owner)) return;

      if (options.ignoreVoidOperator) {
        // `undefined` is no `T`, even where `T extends void`.
        const type = types.typeOf(node);
        const isSafe = type.upperBound === type && isNothingLost(types, owner, node);
        markWithVoid(node, isSafe ? 'fix' : 'suggest');
        return;
      }
      const safety = safetyOfDropping(types, owner, result);
      if (isArrow) report(node, 'arrowBody', addBraces(sourceCode, consumer), safety);
      else {
        const problem = isLastInFunction(consumer) ? 'returnedLast' : 'returned';
        report(node, problem, separateReturn(sourceCode, consumer), safety);
      }
    }

    function check(node: TSESTree.Expression): void {
      const consumer = consumerOf(node);
      if (!consumer) return;
      const isArrow = consumer.type === AST_NODE_TYPES.ArrowFunctionExpression;
      const isVoid =
        consumer.type === AST_NODE_TYPES.UnaryExpression && consumer.operator === 'void';
      if (isArrow && options.ignoreArrowShorthand) return;
      if ((isVoid && options.ignoreVoidOperator) || !hasNoResult(node)) return;

      if (isArrow || consumer.type === AST_NODE_TYPES.ReturnStatement) checkResult(node, consumer);
      else if (options.ignoreVoidOperator) markWithVoid(node, 'suggest');
      else report(node, 'usedAsValue');
    }

    return { AwaitExpression: check, CallExpression: check, TaggedTemplateExpression: check };
  },
});
