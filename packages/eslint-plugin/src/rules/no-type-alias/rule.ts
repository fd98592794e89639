import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';

const SIMPLE = ['always', 'never'] as const;
const BY_PLACE = [
  ...SIMPLE,
  'in-unions',
  'in-intersections',
  'in-unions-and-intersections',
] as const;

/** For each option, the kind of type that it allows, and the values that it takes. */
const KINDS = {
  allowAliases: ['a name, a keyword or a literal', BY_PLACE],
  allowCallbacks: ['a function type', SIMPLE],
  allowConditionalTypes: ['a conditional type', SIMPLE],
  allowConstructors: ['a constructor type', SIMPLE],
  allowGenerics: ['a type with type arguments', SIMPLE],
  allowLiterals: ['an object type', BY_PLACE],
  allowMappedTypes: ['a mapped type', BY_PLACE],
  allowTupleTypes: ['a tuple', BY_PLACE],
} as const;
type Option = keyof typeof KINDS;
type Options = [{ [Name in Option]?: (typeof KINDS)[Name][1][number] }];

export default createRule<Options, 'aliased'>({
  name: 'no-type-alias',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow type aliases' },
    ...deprecatedFor(
      '`consistent-type-definitions` asks for an interface only where one is possible.',
      '@veritype/consistent-type-definitions',
    ),
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: Object.fromEntries(
          Object.entries(KINDS).map(
            ([option, [kind, values]]): [string, JSONSchema.JSONSchema4] => [
              option,
              {
                type: 'string',
                enum: [...values],
                description: `Where an alias may hold ${kind}.`,
              },
            ],
          ),
        ),
      },
    ],
    defaultOptions: [Object.fromEntries(Object.keys(KINDS).map((option) => [option, 'never']))],
    messages: {
      aliased:
        '`{{option}}` does not allow {{kind}} here in a type alias. Use an interface, or write the type where it is used.',
    },
  },
  create(context, [options]) {
    function check(node: TSESTree.TypeNode, place?: 'intersections' | 'unions'): void {
      if (
        node.type === AST_NODE_TYPES.TSUnionType ||
        node.type === AST_NODE_TYPES.TSIntersectionType
      ) {
        for (const each of node.types)
          check(each, node.type === AST_NODE_TYPES.TSUnionType ? 'unions' : 'intersections');
        return;
      }
      const option = optionFor(node);
      if (options[option] === 'always' || (place && options[option]?.includes(place))) return;
      context.report({ node, messageId: 'aliased', data: { option, kind: KINDS[option][0] } });
    }

    return {
      TSTypeAliasDeclaration({ typeAnnotation }) {
        check(typeAnnotation);
      },
    };
  },
});

function optionFor(node: TSESTree.TypeNode): Option {
  switch (node.type) {
    case AST_NODE_TYPES.TSFunctionType:
      return 'allowCallbacks';
    case AST_NODE_TYPES.TSConditionalType:
      return 'allowConditionalTypes';
    case AST_NODE_TYPES.TSConstructorType:
      return 'allowConstructors';
    case AST_NODE_TYPES.TSTypeLiteral:
      return 'allowLiterals';
    case AST_NODE_TYPES.TSMappedType:
      return 'allowMappedTypes';
    case AST_NODE_TYPES.TSTupleType:
      return 'allowTupleTypes';
    case AST_NODE_TYPES.TSTypeOperator:
      return node.typeAnnotation?.type === AST_NODE_TYPES.TSTupleType
        ? 'allowTupleTypes'
        : 'allowAliases';
    case AST_NODE_TYPES.TSTypeReference:
      return node.typeArguments ? 'allowGenerics' : 'allowAliases';
    default:
      return 'allowAliases';
  }
}
