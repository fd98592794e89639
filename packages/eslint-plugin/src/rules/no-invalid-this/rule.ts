import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  isFunctionNode,
  isGlobal,
  isWrapper,
  outermostWrapper,
  runtimeParametersOf,
  thisOwnerOf,
} from '@veritype/type-utils/syntax';

import { coreRuleOnView } from '../../core-rule-view';
import { createRule } from '../../create-rule';

export default createRule<[{ capIsConstructor?: boolean }], 'unbound'>({
  name: 'no-invalid-this',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `this` where nothing says what it is',
      replaces: 'no-invalid-this',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          capIsConstructor: {
            type: 'boolean',
            description:
              'Takes a function whose name starts with a capital for a constructor: `function User() { this.id = 1; }`.',
          },
        },
      },
    ],
    defaultOptions: [{ capIsConstructor: true }],
    messages: {
      unbound:
        'This `this` is in no method or class, so it may be `undefined`. Pass the object as an argument, or declare a `this` parameter.',
    },
  },
  create(context, options) {
    const { sourceCode } = context;

    /** The cases that early versions of ESLint do not know. */
    function isBound(node: TSESTree.Node): boolean {
      const owner = thisOwnerOf(node);
      if (!owner || !isFunctionNode(owner)) return owner !== undefined;
      return (
        runtimeParametersOf(owner) !== owner.params || isBoundByBuiltIn(outermostWrapper(owner))
      );
    }

    function isBoundByBuiltIn(callback: TSESTree.Node): boolean {
      const call = callback.parent;
      if (call?.type !== AST_NODE_TYPES.CallExpression || call.arguments[1] !== callback)
        return false;
      const method = calledMethodOf(sourceCode, call);
      if (method?.name === 'fromAsync') return call.arguments.length === 3;
      return method !== undefined && isGlobal(sourceCode, method.receiver, 'JSON');
    }

    return coreRuleOnView(
      'no-invalid-this',
      context,
      options,
      (node) => (isWrapper(node) ? node.expression : undefined),
      ({ node }) => {
        if (!isBound(node)) context.report({ node, messageId: 'unbound' });
      },
    );
  },
});
