import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, hasCommentsInRange } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'prefer-as-const',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `as const` instead of repeating a literal as its own type',
      preset: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      repeatedInAssertion:
        'This assertion repeats the value `{{value}}`. Write `const` in its place.',
      repeatedInAnnotation:
        'This annotation repeats the value `{{value}}`. Remove it, and write `as const` after the value.',
      useAsConst: 'Replace the annotation with `as const`.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function checkAssertion({
      expression,
      typeAnnotation: type,
    }: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      if (!repeats(type, expression)) return;
      const isBare = sourceCode.getTokenBefore(type)?.value !== '(';
      const space = /\w/.test(sourceCode.text.charAt(type.range[0] - 1)) ? ' ' : '';
      context.report({
        node: type,
        messageId: 'repeatedInAssertion',
        data: { value: excerpt(sourceCode, expression) },
        fix: isBare ? (fixer) => fixer.replaceText(type, `${space}const`) : null,
      });
    }

    function checkAnnotation(
      annotation: TSESTree.TSTypeAnnotation | undefined,
      value: TSESTree.Expression | null,
    ): void {
      if (!annotation || !value || !repeats(annotation.typeAnnotation, value)) return;
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        fixer.remove(annotation),
        fixer.insertTextAfter(value, ' as const'),
      ];
      context.report({
        node: annotation.typeAnnotation,
        messageId: 'repeatedInAnnotation',
        data: { value: excerpt(sourceCode, value) },
        suggest: hasCommentsInRange(sourceCode, annotation.range)
          ? []
          : [{ messageId: 'useAsConst', fix }],
      });
    }

    return {
      PropertyDefinition: ({ typeAnnotation, value }) => {
        checkAnnotation(typeAnnotation, value);
      },
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      VariableDeclarator: ({ id, init }) => {
        checkAnnotation(id.typeAnnotation, init);
      },
    };
  },
});

function repeats(type: TSESTree.TypeNode, value: TSESTree.Expression): boolean {
  return (
    type.type === AST_NODE_TYPES.TSLiteralType &&
    type.literal.type === AST_NODE_TYPES.Literal &&
    value.type === AST_NODE_TYPES.Literal &&
    type.literal.value === value.value
  );
}
