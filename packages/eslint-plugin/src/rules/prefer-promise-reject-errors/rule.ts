import {
  getTypes,
  isPromiseConstructor,
  isTopType,
  passedValuesOf,
  possibleTypes,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  isFunctionNode,
  outermostWrapper,
  runtimeParametersOf,
  unwrap,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  describeThrown,
  isThrowable,
  type ThrowOptions,
  throwOptionSchemas,
  unthrowableTypeOf,
} from '../../thrown-values';

interface Options extends ThrowOptions {
  readonly allowEmptyReject?: boolean;
}

export default createRule<[Options], 'maybeNotError' | 'noReason' | 'notError'>({
  name: 'prefer-promise-reject-errors',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require an `Error` as the reason for rejecting a promise',
      preset: 'recommended',
      requiresTypeChecking: true,
      replaces: 'prefer-promise-reject-errors',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...throwOptionSchemas,
          allowEmptyReject: { type: 'boolean', description: 'Allow rejecting with no reason.' },
        },
      },
    ],
    defaultOptions: [
      { allow: [], allowEmptyReject: false, allowThrowingAny: false, allowThrowingUnknown: false },
    ],
    messages: {
      noReason: 'This rejects with `undefined`, which tells its handler nothing. Pass an `Error`.',
      notError:
        'Rejecting with `{{code}}` can leave the handler with no stack trace: its type is `{{type}}`. Pass an `Error`.',
      maybeNotError:
        'Nothing shows that `{{code}}` is an `Error`: its type is `{{type}}`. {{advice}}',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isPromiseClass(node: TSESTree.Expression): boolean {
      return possibleTypes(types.typeOf(node)).some(isPromiseConstructor);
    }

    function checkRejection(call: TSESTree.CallExpression): void {
      const [reason] = passedValuesOf(types, call);
      if (!reason) {
        if (!options.allowEmptyReject) context.report({ node: call, messageId: 'noReason' });
        return;
      }
      const { node, spreadType } = reason;
      if (spreadType && isThrowable(types, spreadType, options)) return;
      const type = spreadType ?? unthrowableTypeOf(types, node, options);
      if (!type) return;
      context.report({
        node: call,
        messageId: isTopType(type.upperBound) ? 'maybeNotError' : 'notError',
        data: describeThrown(types, node, type),
      });
    }

    return {
      CallExpression(node) {
        const method = calledMethodOf(sourceCode, node);
        if (method?.name === 'reject' && isPromiseClass(method.receiver)) checkRejection(node);
      },

      NewExpression({ callee, arguments: [first] }) {
        const executor = first && unwrap(first);
        if (!executor || !isFunctionNode(executor)) return;
        const reject = runtimeParametersOf(executor)[1];
        if (reject?.type !== AST_NODE_TYPES.Identifier || !isPromiseClass(callee)) return;
        const variable = sourceCode
          .getDeclaredVariables(executor)
          .find(({ identifiers }) => identifiers.includes(reject));
        for (const { identifier } of variable?.references ?? []) {
          const use = outermostWrapper(identifier);
          const call = use.parent;
          if (call?.type === AST_NODE_TYPES.CallExpression && call.callee === use) {
            checkRejection(call);
          }
        }
      },
    };
  },
});
