import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-unsafe-declaration-merging',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a class and an interface of the same name',
      preset: 'recommended',
    },
    schema: [],
    messages: {
      merged:
        'The interface `{{name}}` adds members to the class `{{name}}`, and nothing checks that the class has them. Rename one, and use `implements`.',
    },
  },
  create(context) {
    function check(
      node: TSESTree.ClassDeclaration | TSESTree.TSInterfaceDeclaration,
      other: AST_NODE_TYPES,
    ): void {
      const { id } = node;
      const declared = context.sourceCode.getDeclaredVariables(node);
      if (id && declared.some(({ defs }) => defs.some((each) => each.node.type === other))) {
        context.report({ node: id, messageId: 'merged', data: { name: id.name } });
      }
    }

    return {
      ClassDeclaration: (node) => {
        check(node, AST_NODE_TYPES.TSInterfaceDeclaration);
      },
      TSInterfaceDeclaration: (node) => {
        check(node, AST_NODE_TYPES.ClassDeclaration);
      },
    };
  },
});
