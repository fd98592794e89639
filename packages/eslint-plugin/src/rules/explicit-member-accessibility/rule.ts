import {
  AST_NODE_TYPES,
  type JSONSchema,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { memberNameOf, removeKeyword } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Level = 'explicit' | 'no-public' | 'off';
type Kind = 'accessors' | 'constructors' | 'methods' | 'parameterProperties' | 'properties';
type Options = [
  {
    accessibility?: Level;
    ignoredMethodNames?: string[];
    overrides?: Partial<Record<Kind, Level>>;
  },
];
type Member = Extract<TSESTree.ClassElement, { key: unknown }>;

const KIND_OF_METHOD = {
  constructor: 'constructors',
  get: 'accessors',
  method: 'methods',
  set: 'accessors',
} as const;

const levelFor = (what: string): JSONSchema.JSONSchema4 => ({
  type: 'string',
  enum: ['explicit', 'no-public', 'off'],
  description: `Whether ${what} must state their accessibility, must leave out \`public\`, or are not checked.`,
});

export default createRule<Options, 'addModifier' | 'needlessPublic' | 'unstated'>({
  name: 'explicit-member-accessibility',
  meta: {
    type: 'problem',
    docs: {
      description: 'Enforce that class members state their accessibility, or leave out `public`',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          accessibility: levelFor('members'),
          ignoredMethodNames: {
            type: 'array',
            items: { type: 'string' },
            description: 'The names of methods that are not checked.',
          },
          overrides: {
            type: 'object',
            additionalProperties: false,
            description:
              'One of those values for `accessors`, `constructors`, `methods`, `parameterProperties` or `properties`.',
            properties: {
              accessors: levelFor('getters and setters'),
              constructors: levelFor('constructors'),
              methods: levelFor('methods'),
              parameterProperties: levelFor('parameter properties'),
              properties: levelFor('properties'),
            },
          },
        },
      },
    ],
    defaultOptions: [{ accessibility: 'explicit' }],
    messages: {
      unstated:
        '`{{name}}` is public only because it has no modifier. Add `public`, `protected` or `private`.',
      needlessPublic: '`{{name}}` is public without the modifier too. Remove `public`.',
      addModifier: 'Add `{{modifier}}`.',
    },
  },
  create(context, [{ accessibility, ignoredMethodNames = [], overrides = {} }]) {
    const { sourceCode } = context;

    function check(
      node: Member | TSESTree.TSParameterProperty,
      kind: Kind,
      name: string,
      end: TSESTree.Position,
    ): void {
      const level = overrides[kind] ?? accessibility;
      const decorator = node.decorators.at(-1);
      const first = decorator
        ? sourceCode.getTokenAfter(decorator)
        : sourceCode.getFirstToken(node);
      if (!first) return;

      if (level === 'explicit' && !node.accessibility) {
        const canBePrivate = !node.override && !node.type.startsWith('TSAbstract');
        context.report({
          loc: { start: first.loc.start, end },
          messageId: 'unstated',
          data: { name },
          suggest: ['public', ...(canBePrivate ? ['private'] : []), 'protected'].map(
            (modifier) => ({
              messageId: 'addModifier',
              data: { modifier },
              fix: (fixer) => fixer.insertTextBefore(first, `${modifier} `),
            }),
          ),
        });
      } else if (level === 'no-public' && node.accessibility === 'public') {
        // In `constructor(public id)`, the modifier is what makes the property.
        if (node.type === AST_NODE_TYPES.TSParameterProperty && !node.readonly) return;
        const keyword =
          sourceCode.getFirstToken(
            node,
            ({ range, value }) => value === 'public' && range[0] >= first.range[0],
          ) ?? first;
        context.report({
          node: keyword,
          messageId: 'needlessPublic',
          data: { name },
          fix: removePublic(node, keyword),
        });
      }
    }

    function removePublic(
      node: TSESTree.Node,
      keyword: TSESTree.Token,
    ): TSESLint.ReportFixFunction {
      return (fixer) => {
        const removal = removeKeyword(fixer, sourceCode, keyword);
        if (keyword.range[0] !== node.range[0] || node.parent?.type !== AST_NODE_TYPES.ClassBody)
          return removal;
        const previous = node.parent.body.findLast(({ range }) => range[1] <= node.range[0]);
        const before = sourceCode.getTokenBefore(keyword)?.value ?? '';
        const after = sourceCode.getTokenAfter(keyword)?.value ?? '';
        // A property with no semicolon would run on into `[key]`, and one named `get` into anything.
        const runsOn =
          previous?.type.includes('Property') === true &&
          before !== ';' &&
          (['[', '*', 'in', 'instanceof'].includes(after) ||
            ['get', 'set', 'static'].includes(before));
        return runsOn ? { ...removal, text: ';' } : removal;
      };
    }

    return {
      ClassBody({ body }) {
        for (const member of body) {
          if (!('key' in member) || member.key.type === AST_NODE_TYPES.PrivateIdentifier) continue;
          const name = memberNameOf(sourceCode, member);
          const kind = 'kind' in member ? KIND_OF_METHOD[member.kind] : 'properties';
          if (kind !== 'properties' && ignoredMethodNames.includes(name)) continue;
          const last =
            (member.computed ? sourceCode.getTokenAfter(member.key) : null) ?? member.key;
          check(member, kind, name, last.loc.end);
        }
      },
      TSParameterProperty(node) {
        const { parameter } = node;
        const name = sourceCode.getFirstToken(parameter);
        if (name) check(node, 'parameterProperties', name.value, name.loc.end);
      },
    };
  },
});
