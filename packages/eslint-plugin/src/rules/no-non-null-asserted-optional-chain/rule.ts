import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { removeAssertion } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-non-null-asserted-optional-chain',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `!` on the result of an optional chain', preset: 'recommended' },
    hasSuggestions: true,
    schema: [],
    messages: {
      contradiction:
        '`?.` gives `undefined` when its left side is missing, and the `!` hides that. Handle `undefined`, or drop the `?.`.',
      remove: 'Remove the `!`.',
    },
  },
  create(context) {
    return {
      ChainExpression(node) {
        // The `!` is inside the chain in `a?.b!`, and outside it in `(a?.b)!`.
        for (const assertion of [node.expression, node.parent]) {
          if (assertion.type !== AST_NODE_TYPES.TSNonNullExpression) continue;
          context.report({
            node,
            messageId: 'contradiction',
            suggest: [{ messageId: 'remove', fix: (fixer) => removeAssertion(fixer, assertion) }],
          });
        }
      },
    };
  },
});
