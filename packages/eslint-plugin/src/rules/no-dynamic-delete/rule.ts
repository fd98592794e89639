import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-dynamic-delete',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `delete` with a key that is computed at run time',
      preset: 'strict',
    },
    schema: [],
    messages: {
      computedKey:
        'The key `{{key}}` is computed, so this can delete any property. Keep keys that come and go in a `Map` or a `Set`.',
    },
  },
  create(context) {
    return {
      UnaryExpression({ operator, argument }) {
        if (operator !== 'delete') return;
        const target = unwrap(argument);
        if (
          target.type !== AST_NODE_TYPES.MemberExpression ||
          !target.computed ||
          isLiteralKey(target.property)
        )
          return;
        context.report({
          node: target.property,
          messageId: 'computedKey',
          data: { key: excerpt(context.sourceCode, target.property) },
        });
      },
    };
  },
});

function isLiteralKey(node: TSESTree.Node): boolean {
  const key = unwrap(node);
  if (key.type === AST_NODE_TYPES.TemplateLiteral) return key.expressions.length === 0;
  return (
    (key.type === AST_NODE_TYPES.UnaryExpression ? key.argument : key).type ===
    AST_NODE_TYPES.Literal
  );
}
