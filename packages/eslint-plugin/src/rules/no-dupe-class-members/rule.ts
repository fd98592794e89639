import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { coreRuleListeners } from '../../core-rule';
import { createRule } from '../../create-rule';

const MEMBERS = 'MethodDefinition, PropertyDefinition';

export default createRule({
  name: 'no-dupe-class-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow two members of a class with the same name',
      replaces: 'no-dupe-class-members',
    },
    schema: [],
    messages: {
      duplicate:
        'The class has a member `{{name}}` already, and only one survives. Rename or remove one.',
    },
  },
  create(context) {
    const core = coreRuleListeners('no-dupe-class-members', context, [], (report) => {
      // Early versions of ESLint report the member, and later ones the place of its key.
      const loc = report.loc ?? (report.node as TSESTree.MethodDefinition).key.loc;
      context.report({ loc, messageId: 'duplicate', data: { name: report.data?.name } });
    });
    return {
      ...core,
      [MEMBERS](node: TSESTree.MethodDefinition | TSESTree.PropertyDefinition) {
        const isOverload = node.value?.type === AST_NODE_TYPES.TSEmptyBodyFunctionExpression;
        if (!isOverload) core[MEMBERS]?.(node);
      },
    };
  },
});
