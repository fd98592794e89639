import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isEmptyObjectType } from './empty-object';

export default createRule({
  name: 'no-generated-empty-object-type',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow type operations whose result is the empty object type `{}`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      collapses:
        '`{{operation}}` comes out as `{}`, which accepts every value but `null` and `undefined`. Check the keys that it works on, or write `object` or `unknown`.',
      collapsesOverUnion:
        '`{{operation}}` comes out as `{}`, which accepts every value but `null` and `undefined`: `{{union}}` is a union, and has only the keys that all its members share. Apply the operation to each member, or leave out those that are nullish.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isUnionWithObjects(node: TSESTree.Node): boolean {
      const type = types.typeOf(node);
      return (
        type.kind === 'union' &&
        type.members.some((member) => member.kind === 'object' && member.properties.length > 0)
      );
    }

    function check(node: TSESTree.TypeNode, operand?: TSESTree.TypeNode): void {
      // Beside other members, `{}` adds nothing and lets nothing in.
      if (node.parent.type === AST_NODE_TYPES.TSIntersectionType) return;
      if (!isEmptyObjectType(types.checker, types.typeOf(node))) return;
      const union = operand && isUnionWithObjects(operand) ? excerpt(sourceCode, operand) : '';
      context.report({
        node,
        messageId: union ? 'collapsesOverUnion' : 'collapses',
        data: { operation: excerpt(sourceCode, node), union },
      });
    }

    function checkInstantiation(node: TSESTree.TSImportType | TSESTree.TSTypeReference): void {
      if (!node.typeArguments) return;
      // A class or an interface computes nothing.
      const named = node.type === AST_NODE_TYPES.TSTypeReference && types.symbolOf(node.typeName);
      if (!named || named.resolved.is('TypeAlias')) check(node, node.typeArguments.params[0]);
    }

    return {
      TSImportType: checkInstantiation,
      TSIntersectionType(node) {
        check(node);
      },
      TSMappedType(node) {
        // `{ [K in never]: … }` spells out that it is empty.
        if (node.constraint.type !== AST_NODE_TYPES.TSNeverKeyword) check(node);
      },
      TSTypeReference: checkInstantiation,
    };
  },
});
