import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  lastLinkOf,
  nextLinkOf,
  removeAssertion,
  variableOf,
} from '@veritype/type-utils/syntax';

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
    /** The `!` also tells the compiler that a variable has been assigned. */
    function mayBeUnassigned(operand: TSESTree.Node): boolean {
      if (operand.type !== AST_NODE_TYPES.Identifier) return false;
      const declarator = variableOf(context.sourceCode, operand)?.defs[0]?.node;
      return (
        declarator?.type === AST_NODE_TYPES.VariableDeclarator &&
        declarator.parent.kind !== 'const' &&
        !declarator.init
      );
    }

    return {
      TSNonNullExpression(node) {
        const fix: TSESLint.ReportFixFunction = (fixer) => removeAssertion(fixer, node);
        if (node.parent.type === AST_NODE_TYPES.TSNonNullExpression) {
          context.report({ node, messageId: 'repeated', fix });
        } else if (nextLinkOf(node)?.optional) {
          // Without the `!`, the type of the whole chain gains `undefined`.
          const isSafe = acceptsUndefined(lastLinkOf(node)) && !mayBeUnassigned(node.expression);
          const remedy = fixOrSuggest(isSafe, { messageId: 'remove', fix });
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
      // The compiler leaves the fallback out of the type of `a!?.b ?? c`, and would then add it.
      return acceptsUndefined(parent);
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
