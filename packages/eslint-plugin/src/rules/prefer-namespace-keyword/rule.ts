import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'prefer-namespace-keyword',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `namespace` instead of `module` to declare a namespace',
      preset: 'recommended',
    },
    fixable: 'code',
    schema: [],
    messages: {
      oldKeyword:
        'This declares a namespace, not a module, and newer compilers reject the old keyword. Write `namespace`.',
    },
  },
  create(context) {
    return {
      TSModuleDeclaration(node) {
        if (node.kind !== 'module' || node.id.type === AST_NODE_TYPES.Literal) return;
        const keyword = context.sourceCode.getTokenBefore(node.id);
        context.report({
          node,
          messageId: 'oldKeyword',
          fix: (fixer) => keyword && fixer.replaceText(keyword, 'namespace'),
        });
      },
    };
  },
});
