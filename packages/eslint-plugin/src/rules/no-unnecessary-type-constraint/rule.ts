import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { hasCommentsInRange } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-unnecessary-type-constraint',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `extends any` and `extends unknown` on a type parameter',
      preset: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      constrainsNothing:
        'Every type extends `{{constraint}}`, so this does not constrain `{{name}}`. Remove the constraint.',
      remove: 'Remove the constraint.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    /** In these files, a bare `<T>` before an arrow function is read as the start of markup. */
    function needsComma(
      node: TSESTree.TSTypeParameter,
      list: TSESTree.TSTypeParameterDeclaration,
    ): boolean {
      return (
        /\.(?:tsx|[cm]ts)$/i.test(context.filename) &&
        list.parent.type === AST_NODE_TYPES.ArrowFunctionExpression &&
        list.params.length === 1 &&
        !node.default &&
        sourceCode.getTokenAfter(node)?.value !== ','
      );
    }

    return {
      TSTypeParameter(node) {
        const { name, constraint, parent } = node;
        if (
          constraint?.type !== AST_NODE_TYPES.TSAnyKeyword &&
          constraint?.type !== AST_NODE_TYPES.TSUnknownKeyword
        )
          return;
        if (parent.type !== AST_NODE_TYPES.TSTypeParameterDeclaration) return;
        const equals =
          node.default && sourceCode.getTokenAfter(constraint, ASTUtils.isNotClosingParenToken);
        const last = (equals && sourceCode.getTokenBefore(equals)) ?? node;
        const range: TSESTree.Range = [name.range[1], last.range[1]];
        const fix: TSESLint.ReportFixFunction = (fixer) =>
          fixer.replaceTextRange(range, needsComma(node, parent) ? ',' : '');
        context.report({
          node,
          messageId: 'constrainsNothing',
          data: { name: name.name, constraint: sourceCode.getText(constraint) },
          suggest: hasCommentsInRange(sourceCode, range) ? [] : [{ messageId: 'remove', fix }],
        });
      },
    };
  },
});
