import {
  adviceOnAny,
  getTypes,
  holdsAny,
  isAnyValue,
  mayHoldAny,
  parameterTypesMetBy,
  type PassedValue,
  passedValuesOf,
  type Signature,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type CallWithArguments, excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { bypassedConstraint, passesAnyTo } from './parameters';

export default createRule({
  name: 'no-unsafe-argument',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow passing `any` to a parameter that expects something more specific',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      anyArgument:
        '`{{value}}` has the type `{{type}}`, so nothing checks that it is the `{{expected}}` that the parameter expects. {{advice}}',
      anyInSpread:
        '`{{value}}` passes an element of type `{{type}}`, so nothing checks that it is the `{{expected}}` that the parameter expects. {{advice}}',
      anySpread:
        '`{{value}}` has the type `any`, so nothing checks that it can be spread, or what it passes. {{advice}}',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function checkAgainst(signature: Signature, passed: PassedValue, callee: TSESTree.Node): void {
      const { node, spreadType } = passed;
      const type = spreadType ?? types.typeOf(node);
      const expected =
        parameterTypesMetBy(signature, passed).find((each) => passesAnyTo(types, passed, each))
          ?.text ?? bypassedConstraint(types, signature, passed, callee);
      if (!expected) return;
      const value = node.type === AST_NODE_TYPES.SpreadElement ? node.argument : node;
      context.report({
        node,
        messageId: spreadType ? 'anyInSpread' : 'anyArgument',
        data: {
          value: excerpt(sourceCode, node),
          type: type.isError ? 'any' : type.text,
          expected,
          advice: adviceOnAny(types, value, type),
        },
      });
    }

    function checkCall(call: CallWithArguments): void {
      for (const passed of passedValuesOf(types, call)) {
        const { node, spreadType } = passed;
        if (!(spreadType ? holdsAny(spreadType) : mayHoldAny(types, node))) continue;
        // Calling `any` is the finding of no-unsafe-call.
        const callee =
          call.type === AST_NODE_TYPES.TaggedTemplateExpression ? call.tag : call.callee;
        if (callee.type !== AST_NODE_TYPES.Super && isAnyValue(types, callee)) return;

        if (node.type === AST_NODE_TYPES.SpreadElement && isAnyValue(types, node.argument)) {
          const value = excerpt(sourceCode, node.argument);
          const advice = adviceOnAny(types, node.argument);
          context.report({ node, messageId: 'anySpread', data: { value, advice } });
          continue;
        }
        const signature = types.signatureOf(call);
        if (signature) checkAgainst(signature, passed, callee);
      }
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      TaggedTemplateExpression: checkCall,
    };
  },
});
