import { AST_NODE_TYPES, type JSONSchema } from '@veritype/type-utils/eslint';
import { excerpt, isConstAssertion, type TypeAssertion } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { annotateInstead, satisfyInstead, writeWithAs } from './fixes';

type Allowance = 'allow' | 'allow-as-parameter' | 'never';
type Options = [
  {
    arrayLiteralTypeAssertions?: Allowance;
    assertionStyle?: 'angle-bracket' | 'as' | 'never';
    objectLiteralTypeAssertions?: Allowance;
  },
];
type MessageId = 'angleBrackets' | 'annotate' | 'as' | 'banned' | 'onLiteral' | 'satisfy';

const RECEIVERS = new Set([
  AST_NODE_TYPES.AssignmentPattern,
  AST_NODE_TYPES.CallExpression,
  AST_NODE_TYPES.JSXExpressionContainer,
  AST_NODE_TYPES.NewExpression,
  AST_NODE_TYPES.ThrowStatement,
]);

function allowanceOn(literal: string): JSONSchema.JSONSchema4 {
  return {
    type: 'string',
    enum: ['allow', 'allow-as-parameter', 'never'],
    description: `Where an ${literal} literal may be asserted.`,
  };
}

export default createRule<Options, MessageId>({
  name: 'consistent-type-assertions',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce one way of writing type assertions', preset: 'stylistic' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        oneOf: [
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              assertionStyle: {
                type: 'string',
                enum: ['never'],
                description:
                  "How assertions are written. `'never'` allows only `as const` and takes no other option.",
              },
            },
            required: ['assertionStyle'],
          },
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              arrayLiteralTypeAssertions: allowanceOn('array'),
              assertionStyle: {
                type: 'string',
                enum: ['as', 'angle-bracket'],
                description: 'The syntax of an assertion.',
              },
              objectLiteralTypeAssertions: allowanceOn('object'),
            },
          },
        ],
      },
    ],
    // ESLint checks the options with their defaults, and `never` allows no others beside it.
    defaultOptions: [{ assertionStyle: 'as' }],
    messages: {
      angleBrackets: 'This project writes assertions with `as`. Write `… as {{type}}`.',
      as: 'This project writes assertions with angle brackets. Write `<{{type}}>…`.',
      banned:
        'This project allows no type assertions, since nothing checks that the value is `{{type}}`. Narrow the value, or correct its type.',
      onLiteral:
        'An assertion does not check that this {{literal}} has all that `{{type}}` needs. Use an annotation or `satisfies`.',
      annotate: 'Annotate the variable with `{{type}}`.',
      satisfy: 'Write `satisfies {{type}}`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const {
      assertionStyle,
      arrayLiteralTypeAssertions = 'allow',
      objectLiteralTypeAssertions = 'allow',
    } = options;
    const isJsx = context.filename.endsWith('.tsx');

    function checkLiteral(node: TypeAssertion): void {
      const isObject = node.expression.type === AST_NODE_TYPES.ObjectExpression;
      if (!isObject && node.expression.type !== AST_NODE_TYPES.ArrayExpression) return;
      const allowance = isObject ? objectLiteralTypeAssertions : arrayLiteralTypeAssertions;
      if (allowance === 'allow' || (allowance === 'allow-as-parameter' && isPassed(node))) return;
      if (isConstAssertion(node) || assertsTopType(node)) return;

      const data = { type: excerpt(sourceCode, node.typeAnnotation) };
      const annotate = annotateInstead(sourceCode, node);
      const satisfy = satisfyInstead(sourceCode, node);
      context.report({
        node,
        messageId: 'onLiteral',
        data: { ...data, literal: isObject ? 'object' : 'array' },
        suggest: [
          ...(annotate ? [{ messageId: 'annotate' as const, data, fix: annotate }] : []),
          ...(satisfy ? [{ messageId: 'satisfy' as const, data, fix: satisfy }] : []),
        ],
      });
    }

    function check(node: TypeAssertion): void {
      const written = node.type === AST_NODE_TYPES.TSAsExpression ? 'as' : 'angle-bracket';
      // JSX leaves no room for angle brackets.
      if (written === assertionStyle || (assertionStyle === 'angle-bracket' && isJsx)) {
        checkLiteral(node);
        return;
      }
      const data = { type: excerpt(sourceCode, node.typeAnnotation) };
      if (assertionStyle === 'as') {
        const fix = writeWithAs(sourceCode, node);
        context.report({ node, messageId: 'angleBrackets', data, fix });
      } else if (assertionStyle === 'angle-bracket')
        context.report({ node, messageId: 'as', data });
      else if (!isConstAssertion(node)) context.report({ node, messageId: 'banned', data });
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

function assertsTopType({ typeAnnotation: { type } }: TypeAssertion): boolean {
  return type === AST_NODE_TYPES.TSAnyKeyword || type === AST_NODE_TYPES.TSUnknownKeyword;
}

/** Whether the value is handed on where there is no place for an annotation. */
function isPassed({ parent }: TypeAssertion): boolean {
  return parent.type === AST_NODE_TYPES.TemplateLiteral
    ? parent.parent.type === AST_NODE_TYPES.TaggedTemplateExpression
    : RECEIVERS.has(parent.type);
}
