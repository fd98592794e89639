import {
  extendsBuiltIn,
  getTypes,
  inheritsFromArray,
  isMutableArray,
  isNullishType,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  operandText,
  Precedence,
  replaceExpression,
  staticKeyOf,
  textWithParentheses,
  unwrap,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-array-delete',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `delete` on an element of an array',
      preset: 'recommended',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      leavesHole:
        '`delete` leaves a hole in `{{array}}` and keeps its length: its type is `{{type}}`. Use `splice` to remove the element.',
      useSplice: 'Remove the element with `splice`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function spliceInstead(
      deletion: TSESTree.UnaryExpression,
      { object, property, optional }: TSESTree.MemberExpression,
    ): TSESLint.ReportFixFunction {
      const array = textWithParentheses(sourceCode, object);
      const index = operandText(sourceCode, property, Precedence.Assignment);
      const text = `${array}${optional ? '?.' : '.'}splice(${index}, 1)`;
      return (fixer) =>
        replaceExpression(fixer, sourceCode, deletion, { text, precedence: Precedence.Member });
    }

    function presentTypesOf(node: TSESTree.Node): readonly Type[] {
      return possibleTypes(types.typeOf(node)).filter((each) => !isNullishType(each));
    }

    function isArray(node: TSESTree.Node): boolean {
      const present = presentTypesOf(node);
      return present.length > 0 && present.every(inheritsFromArray);
    }

    /** An array can have named properties too, and deleting one of those leaves no hole. */
    function mayBeElement(member: TSESTree.MemberExpression): boolean {
      const key = staticKeyOf(member);
      if (key !== undefined) return /^\d+$/.test(key);
      return presentTypesOf(member.property).some((each) => primitiveOf(each) !== 'symbol');
    }

    return {
      'UnaryExpression[operator="delete"]'(node: TSESTree.UnaryExpression) {
        const target = unwrap(node.argument);
        if (target.type !== AST_NODE_TYPES.MemberExpression) return;
        const array = [target.object, unwrap(target.object)].find(isArray);
        if (!array || !mayBeElement(target)) return;
        const hasNumericKey = types
          .typeOf(target.property)
          .isAssignableTo(types.checker.intrinsic('number'));
        // An assertion is the way to reach a named property.
        if (array !== target.object && !hasNumericKey) return;

        const canSplice =
          hasNumericKey &&
          presentTypesOf(target.object).every(
            (each) => isMutableArray(each) || extendsBuiltIn(each, ['Array']),
          ) &&
          node.parent.type === AST_NODE_TYPES.ExpressionStatement &&
          !wouldLoseComments(sourceCode, node, [target.object, target.property]);
        context.report({
          node,
          messageId: 'leavesHole',
          data: { array: excerpt(sourceCode, array), type: types.typeOf(array).text },
          suggest: canSplice ? [{ messageId: 'useSplice', fix: spliceInstead(node, target) }] : [],
        });
      },
    };
  },
});
