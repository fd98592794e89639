import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { coreRuleTest } from '../../core-rule';
import { createRule } from '../../create-rule';

type Options = [
  {
    allowShortCircuit?: boolean;
    allowTaggedTemplates?: boolean;
    allowTernary?: boolean;
    enforceForJSX?: boolean;
    ignoreDirectives?: boolean;
  },
];

export default createRule<Options, 'unused'>({
  name: 'no-unused-expressions',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow statements that compute a value and drop it',
      preset: 'recommended',
      replaces: 'no-unused-expressions',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowShortCircuit: { type: 'boolean', description: 'Allow `a && b()` as a statement.' },
          allowTaggedTemplates: {
            type: 'boolean',
            description: 'Allow a tagged template as a statement.',
          },
          allowTernary: { type: 'boolean', description: 'Allow `a ? b() : c()` as a statement.' },
          enforceForJSX: { type: 'boolean', description: 'Report markup that is not used.' },
          ignoreDirectives: {
            type: 'boolean',
            description:
              "Allows directives such as `'use strict'` even where the parser does not mark them.",
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowShortCircuit: false,
        allowTaggedTemplates: false,
        allowTernary: false,
        enforceForJSX: false,
        ignoreDirectives: false,
      },
    ],
    messages: {
      unused:
        'Nothing uses the value of `{{expression}}`. Use it, remove it, or write an `if` where it only decides what runs.',
    },
  },
  create(context, options) {
    const isReportedByCore = coreRuleTest('no-unused-expressions', context, options);
    return {
      ExpressionStatement(node) {
        if (typeof node.directive === 'string') return;
        const expression = withoutTypeSyntax(node.expression);
        if (
          !isReportedByCore(
            expression === node.expression ? node : { ...node, parent: node.parent, expression },
          )
        )
          return;
        context.report({
          node,
          messageId: 'unused',
          data: { expression: excerpt(context.sourceCode, node.expression) },
        });
      },
    };
  },
});

/** The expression as JavaScript, as deep as ESLint looks. `satisfies` stays: it is there for its check. */
function withoutTypeSyntax(node: TSESTree.Expression): TSESTree.Expression {
  switch (node.type) {
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSInstantiationExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      return withoutTypeSyntax(node.expression);
    case AST_NODE_TYPES.ConditionalExpression:
      return {
        ...node,
        consequent: withoutTypeSyntax(node.consequent),
        alternate: withoutTypeSyntax(node.alternate),
      };
    case AST_NODE_TYPES.LogicalExpression:
      return { ...node, right: withoutTypeSyntax(node.right) };
    default:
      return node;
  }
}
