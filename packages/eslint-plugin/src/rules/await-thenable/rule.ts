import {
  canHoldThenable,
  getTypes,
  includesThenable,
  isAsyncIterable,
  isNothingToAwait,
  isTopType,
  iteratedTypes,
  possibleTypes,
} from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, removeKeyword, removePrefix } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { plainInputsOf } from './aggregators';

type MessageId =
  | 'iterableOfPromises'
  | 'plainElement'
  | 'plainElements'
  | 'plainValue'
  | 'removeAwait'
  | 'syncDisposable'
  | 'syncIterable';

export default createRule<[{ readonly allowMixedPromiseArrays?: boolean }], MessageId>({
  name: 'await-thenable',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow waiting for a value that is not a promise',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowMixedPromiseArrays: {
            type: 'boolean',
            description:
              'Allow plain values among the promises given to `Promise.all` and its kin.',
          },
        },
      },
    ],
    defaultOptions: [{ allowMixedPromiseArrays: false }],
    messages: {
      plainValue:
        '`{{code}}` is not a promise, so there is nothing to wait for: its type is `{{type}}`. Remove `await`.',
      syncIterable:
        '`{{code}}` is not an async iterable: its type is `{{type}}`. Use a plain `for…of`.',
      iterableOfPromises:
        '`{{code}}` is not an async iterable: its type is `{{type}}`, and a promise that rejects before its turn goes unhandled. Loop over `await Promise.all(…)`.',
      syncDisposable:
        '`{{code}}` has no `[Symbol.asyncDispose]` to wait for: its type is `{{type}}`. Use a plain `using`.',
      plainElement:
        '`Promise.{{method}}` has nothing to wait for in `{{code}}`: its type is `{{type}}`. Pass promises only.',
      plainElements:
        '`{{code}}` gives `Promise.{{method}}` values that are not promises: its type is `{{type}}`. Pass promises only.',
      removeAwait: 'Remove `await`.',
    },
  },
  create(context, [{ allowMixedPromiseArrays = false }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function describe(node: TSESTree.Node): { code: string; type: string } {
      return { code: excerpt(sourceCode, node), type: types.typeOf(node).text };
    }

    function removeAwaitFrom(
      node: TSESTree.Node,
    ): TSESLint.SuggestionReportDescriptor<'removeAwait'> {
      const keyword = sourceCode.getFirstToken(node, ({ value }) => value === 'await');
      return {
        messageId: 'removeAwait',
        fix: (fixer) => keyword && removeKeyword(fixer, sourceCode, keyword),
      };
    }

    return {
      AwaitExpression(node) {
        if (!isNothingToAwait(types, node.argument)) return;
        context.report({
          node,
          messageId: 'plainValue',
          data: describe(node.argument),
          suggest: [{ messageId: 'removeAwait', fix: removePrefix(sourceCode, node) }],
        });
      },

      ForOfStatement(node) {
        if (!node.await) return;
        const source = types.typeOf(node.right);
        if (possibleTypes(source).some((each) => isTopType(each) || isAsyncIterable(each))) return;
        const elements = iteratedTypes(source);
        const isAwaitIdle = elements.every((each) => !canHoldThenable(types.checker, each));
        const headEnd = sourceCode.getTokenBefore(node.body) ?? node.right;
        context.report({
          loc: { start: node.loc.start, end: headEnd.loc.end },
          messageId: elements.some(includesThenable) ? 'iterableOfPromises' : 'syncIterable',
          data: describe(node.right),
          suggest: isAwaitIdle ? [removeAwaitFrom(node)] : [],
        });
      },

      VariableDeclaration(node) {
        if (node.kind !== 'await using') return;
        for (const { init } of node.declarations) {
          if (!init) continue;
          const mayBeAsync = possibleTypes(types.typeOf(init)).some(
            (each) => isTopType(each) || each.wellKnownProperty('asyncDispose'),
          );
          if (mayBeAsync) continue;
          context.report({
            node: init,
            messageId: 'syncDisposable',
            data: describe(init),
            suggest: node.declarations.length === 1 ? [removeAwaitFrom(node)] : [],
          });
        }
      },

      CallExpression(call) {
        for (const input of plainInputsOf(types, call, allowMixedPromiseArrays)) {
          const { messageId, node, method, type } = input;
          const data = { method, code: excerpt(sourceCode, node), type: type.text };
          context.report({ node, messageId, data });
        }
      },
    };
  },
});
