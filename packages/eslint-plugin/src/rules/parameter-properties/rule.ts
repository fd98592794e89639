import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

const MODIFIERS = [
  'readonly',
  'private',
  'protected',
  'public',
  'private readonly',
  'protected readonly',
  'public readonly',
] as const;

type Options = [
  { allow?: (typeof MODIFIERS)[number][]; prefer?: 'class-property' | 'parameter-property' },
];

export default createRule<Options, 'useClassProperty' | 'useParameterProperty'>({
  name: 'parameter-properties',
  meta: {
    type: 'problem',
    docs: {
      description: 'Enforce one way of declaring the properties that a constructor is given',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string', enum: [...MODIFIERS] },
            description:
              "The modifiers with which the other style is allowed: `'readonly'`, `'private'`, `'protected'`, `'public'`, or a pair such as `'private readonly'`.",
          },
          prefer: {
            type: 'string',
            enum: ['class-property', 'parameter-property'],
            description:
              "Where a property is declared. `'parameter-property'` reports a property that the constructor starts by copying from a parameter of the same name and type.",
          },
        },
      },
    ],
    defaultOptions: [{ allow: [], prefer: 'class-property' }],
    messages: {
      useClassProperty:
        'The property `{{name}}` is declared in a parameter, where it is easy to miss. Declare it in the class, and assign it in the constructor.',
      useParameterProperty:
        'The constructor only copies its parameter into `{{name}}`. Declare the property in that parameter.',
    },
  },
  create(context, [{ allow = [], prefer }]) {
    const { sourceCode } = context;

    function isAllowed({
      accessibility,
      readonly,
    }: TSESTree.PropertyDefinition | TSESTree.TSParameterProperty): boolean {
      const modifiers = [accessibility, readonly && 'readonly'].filter(Boolean).join(' ');
      return allow.some((each) => each === modifiers);
    }

    function typeTextOf({
      optional,
      typeAnnotation,
    }: TSESTree.Identifier | TSESTree.PropertyDefinition): string {
      return `${optional ? '?' : ''}${typeAnnotation ? sourceCode.getText(typeAnnotation) : ''}`;
    }

    if (prefer === 'class-property') {
      return {
        TSParameterProperty(node) {
          if (isAllowed(node)) return;
          context.report({
            node,
            messageId: 'useClassProperty',
            data: { name: sourceCode.getFirstToken(node.parameter)?.value },
          });
        },
      };
    }
    return {
      MethodDefinition({ kind, parent, value }) {
        if (kind !== 'constructor' || !value.body) return;
        const copied = namesCopiedFirst(value.body);
        for (const parameter of value.params) {
          if (parameter.type !== AST_NODE_TYPES.Identifier || !copied.has(parameter.name)) continue;
          const node = parent.body
            .filter(canBeParameter)
            .find(({ key }) => 'name' in key && key.name === parameter.name);
          if (!node || isAllowed(node) || typeTextOf(node) !== typeTextOf(parameter)) continue;
          context.report({
            node,
            messageId: 'useParameterProperty',
            data: { name: parameter.name },
          });
        }
      },
    };
  },
});

function canBeParameter(member: TSESTree.ClassElement): member is TSESTree.PropertyDefinition {
  return (
    member.type === AST_NODE_TYPES.PropertyDefinition &&
    member.key.type === AST_NODE_TYPES.Identifier &&
    !(member.computed || member.static || member.declare) &&
    member.value === null &&
    member.decorators.length === 0
  );
}

/** Each `a` of a `this.a = a` that runs before any other code, as a parameter property would. */
function namesCopiedFirst({ body }: TSESTree.BlockStatement): Set<string> {
  const names = new Set<string>();
  for (const statement of body) {
    if (statement.type !== AST_NODE_TYPES.ExpressionStatement) break;
    if (statement.expression.type !== AST_NODE_TYPES.AssignmentExpression) break;
    const { left, operator, right } = statement.expression;
    if (
      left.type !== AST_NODE_TYPES.MemberExpression ||
      left.object.type !== AST_NODE_TYPES.ThisExpression
    )
      break;
    if (operator !== '=' || right.type !== AST_NODE_TYPES.Identifier) break;
    if (staticKeyOf(left) === right.name) names.add(right.name);
  }
  return names;
}
