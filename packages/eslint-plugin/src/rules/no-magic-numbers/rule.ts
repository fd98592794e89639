import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';

import { coreRuleOnView } from '../../core-rule-view';
import { createRule } from '../../create-rule';

const SWITCHES = {
  detectObjects:
    'Report numbers in object literals and in assignments to properties, as in `{ size: 5 }` and `box.size = 5`.',
  enforceConst: 'Require `const` for a variable that names a number, as in `let size = 5`.',
  ignoreArrayIndexes: 'Allow an index, as in `rows[2]`.',
  ignoreClassFieldInitialValues:
    'Allow the value of a class field, as in `class Box { size = 5 }`.',
  ignoreDefaultValues: 'Allow a default value, as in `function pad(width = 2) {}`.',
  ignoreEnums: 'Allow the value of an enum member, as in `enum Level { Low = 1 }`.',
  ignoreNumericLiteralTypes: 'Allow an alias of numbers, as in `type Bit = 0 | 1`.',
  ignoreReadonlyClassProperties:
    'Allow the value of a `readonly` field, as in `class Box { readonly size = 5 }`.',
  ignoreTypeIndexes: 'Allow an index in a type, as in `Pair[1]`.',
};

type Options = Partial<Record<keyof typeof SWITCHES, boolean>> & {
  ignore?: readonly (number | string)[];
};

const switchSchemas = Object.entries(SWITCHES).map(
  ([name, description]): [string, JSONSchema.JSONSchema4] => [
    name,
    { type: 'boolean', description },
  ],
);

export default createRule<[Options], 'notConstant' | 'unnamed'>({
  name: 'no-magic-numbers',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow numbers that have no name',
      replaces: 'no-magic-numbers',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...Object.fromEntries(switchSchemas),
          ignore: {
            type: 'array',
            items: {
              anyOf: [{ type: 'number' }, { type: 'string', pattern: '^[+-]?(?:0|[1-9][0-9]*)n$' }],
            },
            uniqueItems: true,
            description: "Numbers that need no name: `[0, -1, '10n']`.",
          },
        },
      },
    ],
    defaultOptions: [
      {
        detectObjects: false,
        enforceConst: false,
        ignore: [],
        ignoreArrayIndexes: false,
        ignoreEnums: false,
        ignoreNumericLiteralTypes: false,
        ignoreReadonlyClassProperties: false,
        ignoreTypeIndexes: false,
      },
    ],
    messages: {
      unnamed: 'Nothing says what `{{number}}` stands for. Give it a name.',
      notConstant:
        'The variable that names `{{number}}` can be reassigned. Declare it with `const`.',
    },
  },
  create(context, [options]) {
    const { ignoreEnums, ignoreNumericLiteralTypes, ignoreTypeIndexes, ...others } = options;
    const { ignoreReadonlyClassProperties, ...coreOptions } = others;

    function isIgnoredInTypeScript(holder: TSESTree.Node | undefined): boolean | undefined {
      if (holder?.type === AST_NODE_TYPES.TSEnumMember) return ignoreEnums;
      if (holder?.type === AST_NODE_TYPES.PropertyDefinition) {
        return holder.readonly && ignoreReadonlyClassProperties;
      }
      if (holder?.type !== AST_NODE_TYPES.TSLiteralType) return false;
      let user = holder.parent;
      while (user.type === AST_NODE_TYPES.TSUnionType) user = user.parent;
      if (user.type === AST_NODE_TYPES.TSTypeAliasDeclaration) return ignoreNumericLiteralTypes;
      while (
        user.type === AST_NODE_TYPES.TSUnionType ||
        user.type === AST_NODE_TYPES.TSIntersectionType
      ) {
        user = user.parent;
      }
      return user.type === AST_NODE_TYPES.TSIndexedAccessType && ignoreTypeIndexes;
    }

    const core = coreRuleOnView(
      'no-magic-numbers',
      context,
      [coreOptions],
      // ESLint 9.0 takes the plus of `+1` for a calculation.
      (node) => (isPlusSign(node) ? node.argument : undefined),
      (report) => {
        const { parent } = report.node;
        const node = parent && isPlusSign(parent) ? parent : report.node;
        if (isIgnoredInTypeScript(node.parent)) return;
        const messageId = report.messageId === 'useConst' ? 'notConstant' : 'unnamed';
        context.report({ node, messageId, data: { number: context.sourceCode.getText(node) } });
      },
    );

    return {
      Literal(node) {
        if (typeof node.value === 'number' || typeof node.value === 'bigint') core.Literal?.(node);
      },
    };
  },
});

function isPlusSign(node: TSESTree.Node): node is TSESTree.UnaryExpression {
  return (
    node.type === AST_NODE_TYPES.UnaryExpression &&
    node.operator === '+' &&
    node.argument.type === AST_NODE_TYPES.Literal
  );
}
