import {
  combinesFlagsOf,
  enumImitatedBy,
  enumsIn,
  getTypes,
  possibleTypes,
  type TypeSymbol,
} from '@veritype/type-utils';
import { ASTUtils, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  Precedence,
  replaceExpression,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { referenceTo } from './member-reference';

const COMPARISONS = new Set(['==', '===', '!=', '!==', '<', '<=', '>', '>=']);

export default createRule({
  name: 'no-unsafe-enum-comparison',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow comparing an enum with a value that is not of that enum',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      foreignValue:
        '`{{value}}` has the type `{{type}}` but is compared with the enum `{{name}}`, so the result changes if its members get other values. Compare with a member of `{{name}}`.',
      useMember: 'Compare with `{{member}}`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** The enum of `subject` that `value` is compared with, though it does not belong to it. */
    function mismatchedEnum(subject: TSESTree.Node, value: TSESTree.Node): TypeSymbol | undefined {
      const enums = enumsIn(types.typeOf(subject));
      if (enums.length === 0) return undefined;
      const others = enumsIn(types.typeOf(value));
      if (others.some((other) => enums.includes(other))) return undefined;
      if (others.length > 0) return enums[0];
      const imitated = enumImitatedBy(types.typeOf(value), types.typeOf(subject));
      return imitated && !combinesFlagsOf(types, value, imitated) ? imitated : undefined;
    }

    function suggestMembers(
      subject: TSESTree.Node,
      value: TSESTree.Node,
    ): TSESLint.SuggestionReportDescriptor<'useMember'>[] {
      // With no scope, only an expression of literals has a static value, so nothing is dropped.
      const constant = ASTUtils.getStaticValue(value)?.value;
      if (constant === undefined || wouldLoseComments(sourceCode, value)) return [];
      return possibleTypes(types.typeOf(subject))
        .filter((each) => each.isEnum && each.value === constant)
        .flatMap((member) => referenceTo(types, member, value) ?? [])
        .sort()
        .map((text) => ({
          messageId: 'useMember',
          data: { member: text },
          fix: (fixer) =>
            replaceExpression(fixer, sourceCode, value, { text, precedence: Precedence.Member }),
        }));
    }

    function check(node: TSESTree.Node, left: TSESTree.Node, right: TSESTree.Node): void {
      const leftEnum = mismatchedEnum(left, right);
      const mismatched = leftEnum ?? mismatchedEnum(right, left);
      if (!mismatched) return;
      const [subject, value] = leftEnum ? [left, right] : [right, left];
      context.report({
        node,
        messageId: 'foreignValue',
        data: {
          value: excerpt(sourceCode, value),
          type: types.typeOf(value).text,
          name: mismatched.name,
        },
        suggest: suggestMembers(subject, value),
      });
    }

    return {
      BinaryExpression(node) {
        if (COMPARISONS.has(node.operator)) check(node, node.left, node.right);
      },
      SwitchCase(node) {
        if (node.test) check(node, node.parent.discriminant, node.test);
      },
    };
  },
});
