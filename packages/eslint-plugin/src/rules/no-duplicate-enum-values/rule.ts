import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-duplicate-enum-values',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow two members of an enum with the same literal value',
      preset: 'recommended',
    },
    schema: [],
    messages: {
      duplicate:
        '`{{name}}` has the value `{{value}}`, as `{{first}}` does, so the two cannot be told apart. Change it, or write `{{name}} = {{first}}` for an alias.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      TSEnumBody({ members }) {
        const firstWith = new Map<unknown, TSESTree.TSEnumMember>();
        for (const member of members) {
          const { id, initializer } = member;
          const value = initializer && literalValueOf(initializer);
          if (!initializer || value === undefined || Number.isNaN(value)) continue;
          const first = firstWith.get(value);
          if (!first) {
            firstWith.set(value, member);
            continue;
          }
          context.report({
            node: member,
            messageId: 'duplicate',
            data: {
              name: excerpt(sourceCode, id),
              value: excerpt(sourceCode, initializer),
              first: excerpt(sourceCode, first.id),
            },
          });
        }
      },
    };
  },
});

function literalValueOf(node: TSESTree.Expression): unknown {
  if (node.type === AST_NODE_TYPES.Literal) return node.value;
  if (node.type === AST_NODE_TYPES.TemplateLiteral)
    return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
  if (
    node.type !== AST_NODE_TYPES.UnaryExpression ||
    (node.operator !== '-' && node.operator !== '+')
  )
    return undefined;
  return Number(literalValueOf(node.argument)) * (node.operator === '-' ? -1 : 1);
}
