import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, fixOrSuggest, wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';

/** The groups in their default order, each with the types of node that it holds. */
const GROUPS = {
  named: /^TS(?:ArrayType|IndexedAccessType|InferType|TypeReference)$/,
  keyword: /^TS(?:(?!Null|Undefined|Void)\w+Keyword|ThisType)$/,
  operator: /^TSType(?:Operator|Query)$/,
  literal: /^TS(?:Template)?LiteralType$/,
  function: /^TS(?:Constructor|Function)Type$/,
  import: /^TSImportType$/,
  conditional: /^TSConditionalType$/,
  object: /^TS(?:MappedType|TypeLiteral)$/,
  tuple: /^TSTupleType$/,
  intersection: /^TSIntersectionType$/,
  union: /^TSUnionType$/,
  nullish: /^TS(?:Null|Undefined|Void)Keyword$/,
};
type Group = keyof typeof GROUPS;
const GROUP_NAMES = Object.keys(GROUPS) as Group[];

const NEEDS_PARENTHESES = /^TS(?:Conditional|Constructor|Function|Infer)Type$/;

type Options = [
  {
    caseSensitive?: boolean;
    checkIntersections?: boolean;
    checkUnions?: boolean;
    groupOrder?: Group[];
  },
];

export default createRule<Options, 'sort' | 'unsorted'>({
  name: 'sort-type-constituents',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce an order for the members of unions and intersections' },
    ...deprecatedFor(
      'Sorting is the job of eslint-plugin-perfectionist.',
      'perfectionist/sort-intersection-types',
      'perfectionist/sort-union-types',
    ),
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          caseSensitive: {
            type: 'boolean',
            description: 'Sorts by character code: `B` before `a`, and `a10` before `a2`.',
          },
          checkIntersections: { type: 'boolean', description: 'Check `A & B`.' },
          checkUnions: { type: 'boolean', description: 'Check `A | B`.' },
          groupOrder: {
            type: 'array',
            items: { type: 'string', enum: GROUP_NAMES },
            description: 'The groups in their order. Those left out come last.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        caseSensitive: false,
        checkIntersections: true,
        checkUnions: true,
        groupOrder: GROUP_NAMES,
      },
    ],
    messages: {
      unsorted: '`{{member}}` belongs before `{{other}}`. Sort the members of this type.',
      sort: 'Sort the members.',
    },
  },
  create(context, [{ caseSensitive, checkIntersections, checkUnions, groupOrder = [] }]) {
    const { sourceCode } = context;
    const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

    function rankOf({ type }: TSESTree.TypeNode): number {
      const rank = groupOrder.findIndex((group) => GROUPS[group].test(type));
      return rank < 0 ? groupOrder.length : rank;
    }

    function compare(left: TSESTree.TypeNode, right: TSESTree.TypeNode): number {
      const [a, b] = [sourceCode.getText(left), sourceCode.getText(right)];
      return (
        rankOf(left) - rankOf(right) ||
        (caseSensitive ? 0 : collator.compare(a, b)) ||
        Number(a > b) - Number(a < b)
      );
    }

    function check(node: TSESTree.TSIntersectionType | TSESTree.TSUnionType): void {
      const sorted = node.types.toSorted(compare);
      const index = sorted.findIndex((each, at) => each !== node.types[at]);
      const [member, other] = [sorted[index], node.types[index]];
      if (!member || !other) return;

      const isUnion = node.type === AST_NODE_TYPES.TSUnionType;
      const texts = sorted.map((each) =>
        NEEDS_PARENTHESES.test(each.type) || (!isUnion && each.type === AST_NODE_TYPES.TSUnionType)
          ? `(${sourceCode.getText(each)})`
          : sourceCode.getText(each),
      );
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.replaceText(node, texts.join(isUnion ? ' | ' : ' & '));
      context.report({
        node,
        messageId: 'unsorted',
        data: { member: excerpt(sourceCode, member), other: excerpt(sourceCode, other) },
        // The order of an intersection is the order of its overloads.
        ...fixOrSuggest(isUnion, {
          messageId: 'sort',
          fix: wouldLoseComments(sourceCode, node, node.types) ? null : fix,
        }),
      });
    }

    return {
      ...(checkIntersections && { TSIntersectionType: check }),
      ...(checkUnions && { TSUnionType: check }),
    };
  },
});
