import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  getTypes,
  isArrayOrTuple,
  isMutableArray,
  isNullishType,
  possibleTypes,
  unwrap,
} from '@veritype/type-utils/internal';

import { createRule } from '../../create-rule';
import { wouldLoseComments } from '../../syntax/comments';
import { excerpt } from '../../syntax/excerpt';
import { operandText, textWithParentheses } from '../../syntax/parentheses';
import { Precedence } from '../../syntax/precedence';
import { replaceExpression } from '../../syntax/replace-expression';

export default createRule({
  name: 'no-array-delete',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `delete` on an element of an array',
      preset: 'recommended',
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

    return {
      'UnaryExpression[operator="delete"]'(node: TSESTree.UnaryExpression) {
        const target = unwrap(node.argument);
        if (target.type !== AST_NODE_TYPES.MemberExpression) return;
        const type = types.typeOf(target.object);
        const present = possibleTypes(type).filter((each) => !isNullishType(each));
        if (present.length === 0 || !present.every(isArrayOrTuple)) return;

        const canSplice =
          target.computed &&
          present.every(isMutableArray) &&
          types.typeOf(target.property).isAssignableTo(types.checker.intrinsic('number')) &&
          node.parent.type === AST_NODE_TYPES.ExpressionStatement &&
          !wouldLoseComments(sourceCode, node, [target.object, target.property]);
        context.report({
          node,
          messageId: 'leavesHole',
          data: { array: excerpt(sourceCode, target.object), type: type.text },
          suggest: canSplice ? [{ messageId: 'useSplice', fix: spliceInstead(node, target) }] : [],
        });
      },
    };
  },
});
