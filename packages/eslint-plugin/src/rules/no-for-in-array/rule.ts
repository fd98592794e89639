import { getTypes, possibleTypes } from '@veritype/type-utils';
import { excerpt, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { hasIndicesAndLength } from './indexed';

export default createRule({
  name: 'no-for-in-array',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `for…in` over an array',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      visitsKeys:
        '`for…in` gives the indices of `{{list}}` as strings, and its other enumerable keys too: its type is `{{type}}`. Use `for…of`, with `.entries()` if you need the index.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    return {
      ForInStatement(node) {
        const type = [node.right, unwrap(node.right)]
          .map((each) => types.typeOf(each))
          .find((each) => possibleTypes(each).some(hasIndicesAndLength));
        if (!type) return;
        const endOfHead = sourceCode.getTokenBefore(node.body) ?? node;
        context.report({
          loc: { start: node.loc.start, end: endOfHead.loc.end },
          messageId: 'visitsKeys',
          data: { list: excerpt(sourceCode, unwrap(node.right)), type: type.text },
        });
      },
    };
  },
});
