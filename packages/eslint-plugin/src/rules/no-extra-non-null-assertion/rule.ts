import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { lastLinkOf, nextLinkOf, removeAssertion } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-extra-non-null-assertion',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a `!` before another `!` or before `?.`',
      preset: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      repeated: 'The next `!` already asserts that this is not nullish. Remove this one.',
      beforeOptional:
        '`!` says that this is never nullish, and `?.` that it may be. Remove the `!`.',
      remove: 'Remove the `!`.',
    },
  },
  create(context) {
    return {
      TSNonNullExpression(node) {
        const fix: TSESLint.ReportFixFunction = (fixer) => removeAssertion(fixer, node);
        if (node.parent.type === AST_NODE_TYPES.TSNonNullExpression) {
          context.report({ node, messageId: 'repeated', fix });
        } else if (nextLinkOf(node)?.optional) {
          // Without the `!`, the type of the whole chain gains `undefined`.
          const remedy = acceptsUndefined(lastLinkOf(node))
            ? { fix }
            : { suggest: [{ messageId: 'remove' as const, fix }] };
          context.report({ node, messageId: 'beforeOptional', ...remedy });
        }
      },
    };
  },
});

function acceptsUndefined(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ChainExpression:
      return node.type === AST_NODE_TYPES.TSNonNullExpression || acceptsUndefined(parent);
    case AST_NODE_TYPES.BinaryExpression:
      return /^[!=]==?$/.test(parent.operator);
    case AST_NODE_TYPES.LogicalExpression:
      return (parent.left === node && parent.operator !== '&&') || acceptsUndefined(parent);
    case AST_NODE_TYPES.UnaryExpression:
      return !'+-~'.includes(parent.operator);
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test === node;
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.WhileStatement:
      return true;
    default:
      return false;
  }
}
