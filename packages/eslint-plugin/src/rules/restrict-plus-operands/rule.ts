import {
  adviceOnAny,
  extendsBuiltIn,
  getTypes,
  possibleTypes,
  type Primitive,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import type { TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

interface Settings {
  allowAny?: boolean;
  allowBoolean?: boolean;
  allowNullish?: boolean;
  allowNumberAndString?: boolean;
  allowRegExp?: boolean;
  skipCompoundAssignments?: boolean;
}

type MessageId = 'invalidOperand' | 'numberAndBigint' | 'stringAndNumber' | 'unresolved';

export default createRule<[Settings], MessageId>({
  name: 'restrict-plus-operands',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require `+` to add two numbers, two bigints or two strings',
      preset: 'recommended',
      strictOptions: [
        {
          allowAny: false,
          allowBoolean: false,
          allowNullish: false,
          allowNumberAndString: false,
          allowRegExp: false,
        },
      ],
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: { type: 'boolean', description: 'Accept an operand of type `any`.' },
          allowBoolean: { type: 'boolean', description: 'Accept a boolean operand.' },
          allowNullish: { type: 'boolean', description: 'Accept `null` and `undefined`.' },
          allowNumberAndString: {
            type: 'boolean',
            description: 'Accept a string on one side and a number or a bigint on the other.',
          },
          allowRegExp: {
            type: 'boolean',
            description: 'Accept a regular expression, unless it is added to a number.',
          },
          skipCompoundAssignments: { type: 'boolean', description: 'Leave `+=` unchecked.' },
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: true,
        allowBoolean: true,
        allowNullish: true,
        allowNumberAndString: true,
        allowRegExp: true,
        skipCompoundAssignments: false,
      },
    ],
    messages: {
      invalidOperand:
        '`+` would coerce `{{operand}}`: its type is `{{type}}`. Narrow or convert it to a string, a number or a bigint.',
      unresolved: '`+` is given `{{operand}}`, which is `any`. {{advice}}',
      stringAndNumber:
        '`+` can meet a string and a number here, and then joins them as text: the types are `{{left}}` and `{{right}}`. Convert one side.',
      numberAndBigint:
        '`+` throws when it meets a number and a bigint: the types are `{{left}}` and `{{right}}`. Convert one side.',
    },
  },
  create(context, [settings]) {
    const types = getTypes(context);

    function isAccepted(type: Type, other: Type): boolean | undefined {
      switch (primitiveOf(type)) {
        case 'bigint':
        case 'number':
        case 'string':
          return true;
        case 'boolean':
          return settings.allowBoolean;
        case 'null':
        case 'undefined':
          return settings.allowNullish;
        case 'symbol':
          return false;
        case undefined:
          if (type.kind === 'any') return settings.allowAny;
          return settings.allowRegExp && extendsBuiltIn(type, ['RegExp']) && !mayBeNumeric(other);
      }
    }

    function checkOperand(node: TSESTree.Node, type: Type, other: Type): boolean {
      if (possibleTypes(type).every((each) => isAccepted(each, other))) return true;
      const operand = excerpt(context.sourceCode, node);
      if (type.isError) {
        context.report({
          node,
          messageId: 'unresolved',
          data: { operand, advice: adviceOnAny(types, node) },
        });
      } else
        context.report({ node, messageId: 'invalidOperand', data: { operand, type: type.text } });
      return false;
    }

    function mismatchOf(left: Type, right: Type): MessageId | undefined {
      const meet = (one: Primitive, other: Primitive): boolean =>
        (mayBe(left, one) && mayBe(right, other)) || (mayBe(left, other) && mayBe(right, one));
      if (
        !settings.allowNumberAndString &&
        (meet('string', 'number') || meet('string', 'bigint'))
      ) {
        return 'stringAndNumber';
      }
      return meet('number', 'bigint') ? 'numberAndBigint' : undefined;
    }

    function check(node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      const left = types.typeOf(node.left);
      const right = types.typeOf(node.right);
      const isLeftValid = checkOperand(node.left, left, right);
      const isRightValid = checkOperand(node.right, right, left);
      const messageId = isLeftValid && isRightValid && mismatchOf(left, right);
      if (!messageId) return;
      const data = { left: left.literalBase.text, right: right.literalBase.text };
      context.report({ node, messageId, data });
    }

    return {
      'BinaryExpression[operator="+"]': check,
      ...(!settings.skipCompoundAssignments && { 'AssignmentExpression[operator="+="]': check }),
    };
  },
});

function mayBe(type: Type, primitive: Primitive): boolean {
  return possibleTypes(type).some((each) => primitiveOf(each) === primitive);
}

function mayBeNumeric(type: Type): boolean {
  return mayBe(type, 'number') || mayBe(type, 'bigint');
}
