import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, staticKeyOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [{ allowBitwiseExpressions?: boolean }];

const BITWISE_OPERATORS = new Set(['&', '<<', '>>', '>>>', '^', '|', '~']);

export default createRule<Options, 'computed'>({
  name: 'prefer-literal-enum-member',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require the value of an enum member to be a literal', preset: 'strict' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowBitwiseExpressions: {
            type: 'boolean',
            description: 'Allow bitwise operators on literals and on members of the same enum.',
          },
        },
      },
    ],
    defaultOptions: [{ allowBitwiseExpressions: false }],
    messages: {
      computed:
        'The value of `{{name}}` is computed, so it can change when other code does. Write {{allowed}}.',
    },
  },
  create(context, [{ allowBitwiseExpressions }]) {
    const allowed = allowBitwiseExpressions
      ? 'a literal, or combine literals and members with bitwise operators'
      : 'a literal';

    function isAllowed(
      node: TSESTree.Node,
      owner: TSESTree.TSEnumDeclaration,
      inBitwise = false,
    ): boolean {
      if (node.type === AST_NODE_TYPES.Literal) return true;
      if (node.type === AST_NODE_TYPES.TemplateLiteral) return node.expressions.length === 0;
      if (
        node.type !== AST_NODE_TYPES.UnaryExpression &&
        node.type !== AST_NODE_TYPES.BinaryExpression
      )
        return inBitwise && isMemberOf(owner, node);
      const operands =
        node.type === AST_NODE_TYPES.UnaryExpression ? [node.argument] : [node.left, node.right];
      if (BITWISE_OPERATORS.has(node.operator)) {
        return (
          allowBitwiseExpressions === true && operands.every((each) => isAllowed(each, owner, true))
        );
      }
      return (
        node.type === AST_NODE_TYPES.UnaryExpression &&
        '+-'.includes(node.operator) &&
        isAllowed(node.argument, owner, inBitwise)
      );
    }

    return {
      TSEnumMember({ id, initializer, parent }) {
        if (!initializer || isAllowed(initializer, parent.parent)) return;
        context.report({
          node: id,
          messageId: 'computed',
          data: { name: excerpt(context.sourceCode, id), allowed },
        });
      },
    };
  },
});

function isMemberOf({ id, body }: TSESTree.TSEnumDeclaration, node: TSESTree.Node): boolean {
  const isQualified =
    node.type === AST_NODE_TYPES.MemberExpression &&
    node.object.type === AST_NODE_TYPES.Identifier &&
    node.object.name === id.name;
  const name = isQualified
    ? staticKeyOf(node)
    : node.type === AST_NODE_TYPES.Identifier && node.name;
  return body.members.some(
    (member) =>
      (member.id.type === AST_NODE_TYPES.Identifier ? member.id.name : member.id.value) === name,
  );
}
