import { isGlobalType, onTypeName } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-unsafe-function-type',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow the type `Function`', preset: 'recommended' },
    schema: [],
    messages: {
      untypedFunction:
        '`Function` can be called with any arguments, and returns `any`. Write a signature, such as `() => void`.',
    },
  },
  create(context) {
    return onTypeName((node) => {
      if (node.name === 'Function' && isGlobalType(context.sourceCode, node))
        context.report({ node, messageId: 'untypedFunction' });
    });
  },
});
