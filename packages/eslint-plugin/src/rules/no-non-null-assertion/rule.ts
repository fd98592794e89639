import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  excerpt,
  lastLinkOf,
  nextLinkOf,
  outermostWrapper,
  removeAssertion,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-non-null-assertion',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow non-null assertions', preset: 'strict' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unchecked:
        '`!` claims that `{{value}}` is never nullish, and nothing checks it. Test the value, or give it a type that rules that out.',
      useOptionalChain: 'Use `?.`, which gives `undefined` when the value is missing.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function toOptionalChain(
      node: TSESTree.TSNonNullExpression,
    ): TSESLint.ReportFixFunction | undefined {
      const link = nextLinkOf(node);
      const token = sourceCode.getTokenAfter(node, ASTUtils.isNotClosingParenToken);
      if (!link || !token) return undefined;
      if (link.optional) return (fixer) => removeAssertion(fixer, node);
      if (!canBeOptionalChain(lastLinkOf(node))) return undefined;
      return (fixer) => [
        removeAssertion(fixer, node),
        fixer.insertTextBefore(token, token.value === '.' ? '?' : '?.'),
      ];
    }

    return {
      TSNonNullExpression(node) {
        const fix = toOptionalChain(node);
        context.report({
          node,
          messageId: 'unchecked',
          data: { value: excerpt(sourceCode, node.expression) },
          suggest: fix ? [{ messageId: 'useOptionalChain', fix }] : [],
        });
      },
    };
  },
});

/** An optional chain cannot be assigned to, constructed, or used as a tag or a decorator. */
function canBeOptionalChain(chain: TSESTree.Node): boolean {
  const node = outermostWrapper(chain);
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.AssignmentPattern:
    case AST_NODE_TYPES.ForInStatement:
    case AST_NODE_TYPES.ForOfStatement:
      return parent.left !== node;
    case AST_NODE_TYPES.NewExpression:
      return parent.callee !== node;
    case AST_NODE_TYPES.Property:
      return parent.parent.type !== AST_NODE_TYPES.ObjectPattern || parent.value !== node;
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.Decorator:
    case AST_NODE_TYPES.RestElement:
    case AST_NODE_TYPES.TaggedTemplateExpression:
    case AST_NODE_TYPES.UpdateExpression:
      return false;
    default:
      return true;
  }
}
