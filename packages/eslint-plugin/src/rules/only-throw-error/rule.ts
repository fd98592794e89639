import { getTypes, includesThenable, isTopType, passedValuesOf } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  DefinitionType,
  isFunctionNode,
  rejectionHandlerPosition,
  runtimeParametersOf,
  unwrap,
  variableOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  describeThrown,
  type ThrowOptions,
  throwOptionSchemas,
  unthrowableTypeOf,
} from '../../thrown-values';

interface Options extends ThrowOptions {
  readonly allowRethrowing?: boolean;
}

export default createRule<[Options], 'maybeNotError' | 'notError'>({
  name: 'only-throw-error',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow throwing anything but an `Error`',
      preset: 'recommended',
      requiresTypeChecking: true,
      replaces: 'no-throw-literal',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...throwOptionSchemas,
          allowRethrowing: {
            type: 'boolean',
            description: 'Allows throwing what a `catch` clause or a rejection handler was given.',
          },
        },
      },
    ],
    defaultOptions: [
      { allow: [], allowRethrowing: true, allowThrowingAny: true, allowThrowingUnknown: true },
    ],
    messages: {
      notError:
        'Throwing `{{code}}` can leave the catcher with no stack trace: its type is `{{type}}`. Throw an `Error`.',
      maybeNotError:
        'Nothing shows that `{{code}}` is an `Error`: its type is `{{type}}`. {{advice}}',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isCaughtValue(node: TSESTree.Node): boolean {
      if (node.type !== AST_NODE_TYPES.Identifier) return false;
      const definition = variableOf(sourceCode, node)?.defs[0];
      if (definition?.type === DefinitionType.CatchClause) {
        return definition.node.param === definition.name;
      }
      if (definition?.type !== DefinitionType.Parameter) return false;
      const handler = definition.node;
      return (
        isFunctionNode(handler) &&
        runtimeParametersOf(handler)[0] === definition.name &&
        isRejectionHandler(handler)
      );
    }

    function isRejectionHandler(handler: TSESTree.Node): boolean {
      const call = handler.parent;
      if (call?.type !== AST_NODE_TYPES.CallExpression) return false;
      const method = calledMethodOf(sourceCode, call);
      const passed = passedValuesOf(types, call).find(({ node }) => node === handler);
      if (!method || !passed || passed.canShift) return false;
      return (
        passed.position === rejectionHandlerPosition(method) &&
        includesThenable(types.typeOf(method.receiver))
      );
    }

    return {
      ThrowStatement({ argument }) {
        if (options.allowRethrowing && isCaughtValue(unwrap(argument))) return;
        const type = unthrowableTypeOf(types, argument, options);
        if (!type) return;
        context.report({
          node: argument,
          messageId: isTopType(type.upperBound) ? 'maybeNotError' : 'notError',
          data: describeThrown(types, argument, type),
        });
      },
    };
  },
});
