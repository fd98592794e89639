import { getTypes, isIterable, isWideningLiteral, possibleTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  isConstantHolder,
  isVisibleOutside,
} from '@veritype/type-utils/syntax';

import { coreRuleReports, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';

interface Kinds {
  array?: boolean;
  object?: boolean;
}

type Options = [
  (Kinds | { AssignmentExpression?: Kinds; VariableDeclarator?: Kinds })?,
  { enforceForDeclarationWithTypeAnnotation?: boolean; enforceForRenamedProperties?: boolean }?,
];

type Site = TSESTree.AssignmentExpression | TSESTree.VariableDeclarator;

const kinds: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    array: { type: 'boolean', description: 'Require `[first] = list`.' },
    object: { type: 'boolean', description: 'Require `{ name } = user`.' },
  },
};

/** Bundlers replace `process.env.NAME` as text, and would miss it in a pattern. */
const BUILD_TIME_OBJECT = /^(?:process\.env|import\.meta(?:\.env)?)$/;

export default createRule<Options, 'destructure' | 'useArrayPattern' | 'useObjectPattern'>({
  name: 'prefer-destructuring',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require destructuring to take a property or an element into a variable',
      requiresTypeChecking: true,
      replaces: 'prefer-destructuring',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        oneOf: [
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              AssignmentExpression: { ...kinds, description: 'What to check in assignments.' },
              VariableDeclarator: { ...kinds, description: 'What to check in declarations.' },
            },
          },
          kinds,
        ],
      },
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          enforceForDeclarationWithTypeAnnotation: {
            type: 'boolean',
            description: 'Reports `const age: number = user.age` too, with no fix.',
          },
          enforceForRenamedProperties: {
            type: 'boolean',
            description: 'Reports `const years = user.age` too.',
          },
        },
      },
    ],
    // No `defaultOptions`: the first option replaces its default, and is not merged with it.
    messages: {
      useArrayPattern: '`{{code}}` only takes an element. Destructure it with `[…] =`.',
      useObjectPattern: '`{{code}}` only takes a property. Destructure it with `{ … } =`.',
      destructure: 'Destructure the object.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const reportsOf = coreRuleReports('prefer-destructuring', context, context.options);

    function isIndexOfNonIterable({ object, property }: TSESTree.MemberExpression): boolean {
      if (!('value' in property) || !Number.isInteger(property.value)) return false;
      return !possibleTypes(types.typeOf(object)).every(
        (each) => each.kind === 'any' || isIterable(each),
      );
    }

    function cannotCompile(node: Site, { object }: TSESTree.MemberExpression): boolean {
      const isExported =
        types.settings.isolatedDeclarations &&
        node.type === AST_NODE_TYPES.VariableDeclarator &&
        isVisibleOutside(sourceCode, node);
      return isExported || types.typeOf(object).symbol?.is('ConstEnum') === true;
    }

    function keepsMeaning(
      node: TSESTree.VariableDeclarator,
      access: TSESTree.MemberExpression,
    ): boolean {
      const { object } = access;
      // `let { Red } = Color` could hold no other color.
      if (!isConstantHolder(node) && isWideningLiteral(types, access)) return false;
      // A pattern makes the literal's other properties excess ones.
      if (object.type === AST_NODE_TYPES.ObjectExpression) return false;
      // A pattern is narrowed by earlier tests only if its source is a plain reference.
      const isPlain = /^(?:Identifier|MemberExpression|ThisExpression)$/.test(object.type);
      const declared = isPlain ? undefined : types.symbolOf(access)?.type;
      if (declared && !declared.isAssignableTo(types.typeOf(access))) return false;
      return !BUILD_TIME_OBJECT.test(sourceCode.getText(object));
    }

    function check(node: Site, access: TSESTree.Expression | null): void {
      if (access?.type !== AST_NODE_TYPES.MemberExpression) return;
      // For `[a] = value` the value must be iterable. Otherwise `0` is a key like any other.
      const source = isIndexOfNonIterable(access) ? standIn(access, { property: {} }) : access;
      const [report] = reportsOf(standIn(node, { init: source, right: source }));
      if (!report || cannotCompile(node, access)) return;
      const isPlain = node.type === AST_NODE_TYPES.VariableDeclarator && !node.id.typeAnnotation;
      const fix = isPlain ? report.fix : undefined;
      context.report({
        node,
        messageId: report.data?.type === 'array' ? 'useArrayPattern' : 'useObjectPattern',
        data: { code: excerpt(sourceCode, access) },
        ...(isPlain &&
          fix &&
          fixOrSuggest(keepsMeaning(node, access), { messageId: 'destructure', fix })),
      });
    }

    return {
      AssignmentExpression(node) {
        if (node.operator === '=') check(node, node.right);
      },
      VariableDeclarator(node) {
        if (node.parent.kind.endsWith('using')) return;
        if (
          node.id.typeAnnotation &&
          !context.options[1]?.enforceForDeclarationWithTypeAnnotation
        ) {
          return;
        }
        check(node, node.init);
      },
    };
  },
});
