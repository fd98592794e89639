import {
  adviceOnAny,
  extendsBuiltIn,
  getTypes,
  isNullishType,
  possibleTypes,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, isFunctionNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Use = 'call' | 'construction' | 'tagged template';

export default createRule({
  name: 'no-unsafe-call',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow calling a value of type `any` or `Function`',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      anyCallee: '`{{callee}}` has the type `any`, so nothing checks this {{use}}. {{advice}}',
      functionCallee:
        '`{{callee}}` has the type `{{type}}`, which has no signature for this {{use}}, so nothing checks it. Give it a type with parameters and a result.',
    },
  },
  create(context) {
    const types = getTypes(context);

    function check(node: TSESTree.Node, callee: TSESTree.Node, use: Use): void {
      if (isFunctionNode(callee)) return;
      const type = types.typeOf(callee);
      if (type.upperBound.kind === 'any') {
        const advice = adviceOnAny(types, callee, type);
        const data = { callee: excerpt(context.sourceCode, callee), use, advice };
        context.report({ node, messageId: 'anyCallee', data });
        return;
      }
      const present = possibleTypes(type).filter((each) => !isNullishType(each));
      if (present.length > 0 && present.every((each) => isBareFunction(each, use))) {
        const data = { callee: excerpt(context.sourceCode, callee), use, type: type.text };
        context.report({ node, messageId: 'functionCallee', data });
      }
    }

    return {
      CallExpression({ callee }) {
        // The type of `super` as a callee is the base class, which is constructed.
        check(callee, callee, callee.type === AST_NODE_TYPES.Super ? 'construction' : 'call');
      },
      NewExpression(node) {
        check(node, node.callee, 'construction');
      },
      TaggedTemplateExpression({ tag }) {
        check(tag, tag, 'tagged template');
      },
    };
  },
});

/** Whether the compiler allows this use only because the type is, or extends, `Function`. */
function isBareFunction(type: Type, use: Use): boolean {
  // Plain functions and methods, which are most callees, are cleared without a question.
  if (type.hasTrait('Anonymous') || !extendsBuiltIn(type, ['Function'])) return false;
  if (type.constructSignatures.length > 0) return false;
  // `new` on a function that returns nothing is allowed, and gives `any`.
  return use === 'construction'
    ? type.callSignatures.every(({ returnType }) => returnType.kind === 'void')
    : type.callSignatures.length === 0;
}
