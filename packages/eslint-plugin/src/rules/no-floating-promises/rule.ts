import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  addPrefix,
  canAwaitAt,
  excerpt,
  outermostWrapper,
  passesValueTo,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { FloatingPromises, type Options } from './floating';

type MessageId = 'addAwait' | 'addVoid' | 'array' | 'promise' | 'uncertainHandler';

export default createRule<[Options], MessageId>({
  name: 'no-floating-promises',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a promise in a statement to be awaited or given a rejection handler',
      preset: 'recommended',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowForKnownSafeCalls: {
            ...typeSpecifiersSchema,
            description: 'Functions whose promises may be dropped.',
          },
          allowForKnownSafePromises: {
            ...typeSpecifiersSchema,
            description: 'Types of promise that may be dropped.',
          },
          checkThenables: {
            type: 'boolean',
            description:
              'Also checks any object whose `then` takes two callbacks, such as a `PromiseLike`.',
          },
          ignoreIIFE: {
            type: 'boolean',
            description:
              'Allow a function that is called where it is written, as in `(async () => { … })()`.',
          },
          ignoreVoid: {
            type: 'boolean',
            description:
              'Allows `void promise`. That states the intent; a rejection is still unhandled.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowForKnownSafeCalls: [],
        allowForKnownSafePromises: [],
        checkThenables: false,
        ignoreIIFE: false,
        ignoreVoid: true,
      },
    ],
    messages: {
      promise:
        'Nothing handles a rejection of `{{code}}`: its type is `{{type}}`. Await it, return it or end it with `.catch(…)`{{orVoid}}.',
      array:
        'Nothing handles the promises in `{{code}}`: its type is `{{type}}`. Await them with `Promise.all`{{orVoid}}.',
      uncertainHandler:
        'A rejection can get past the handler `{{code}}`: its type is `{{type}}`. Pass a function, or await the promise{{orVoid}}.',
      addAwait: 'Wait for the promise with `await`.',
      addVoid: 'Mark the promise as dropped on purpose with `void`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const promises = new FloatingPromises(types, options);

    function suggestionsFor(
      expression: TSESTree.Expression,
    ): TSESLint.SuggestionReportDescriptor<MessageId>[] {
      const suggestions: TSESLint.SuggestionReportDescriptor<MessageId>[] = [];
      if (options.ignoreVoid) {
        suggestions.push({ messageId: 'addVoid', fix: addPrefix(sourceCode, expression, 'void') });
      }
      // Awaiting a sequence would wait for its last part only.
      const isWhole = expression.type !== AST_NODE_TYPES.SequenceExpression;
      // Elsewhere, the value of `await` may not fit where the `undefined` of `void` did.
      const isDropped = /^(?:ArrowFunctionExpression|ExpressionStatement)$/.test(
        expression.parent.type,
      );
      if (isWhole && isDropped && canAwaitAt(types, expression)) {
        const [start] = expression.range;
        const fix: TSESLint.ReportFixFunction =
          expression.type === AST_NODE_TYPES.UnaryExpression
            ? (fixer) => fixer.replaceTextRange([start, start + 'void'.length], 'await')
            : addPrefix(sourceCode, expression, 'await');
        suggestions.push({ messageId: 'addAwait', fix });
      }
      return suggestions;
    }

    function check(node: TSESTree.Node, discarded: TSESTree.Expression): void {
      const floating = promises.firstIn(discarded);
      if (!floating) return;
      context.report({
        node,
        messageId: floating.kind,
        data: {
          code: excerpt(sourceCode, floating.node),
          type: floating.type.text,
          orVoid: options.ignoreVoid ? '; `void` marks it as dropped on purpose' : '',
        },
        suggest: floating.kind === 'array' ? [] : suggestionsFor(discarded),
      });
    }

    return {
      ExpressionStatement(node) {
        check(node, node.expression);
      },
      UnaryExpression(node) {
        if (node.operator === 'void' && !options.ignoreVoid && !isJudgedAbove(node))
          check(node, node);
      },
    };
  },
});

/** Whether a statement, or another `void`, drops the value and so looks into it. */
function isJudgedAbove(node: TSESTree.Node): boolean {
  const outer = outermostWrapper(node);
  const { parent } = outer;
  if (parent?.type === AST_NODE_TYPES.UnaryExpression) return parent.operator === 'void';
  const whole = parent?.type === AST_NODE_TYPES.SequenceExpression ? parent : passesValueTo(outer);
  return whole ? isJudgedAbove(whole) : parent?.type === AST_NODE_TYPES.ExpressionStatement;
}
