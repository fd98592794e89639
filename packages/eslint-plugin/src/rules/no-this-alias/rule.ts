import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

type Options = [{ allowDestructuring?: boolean; allowedNames?: string[] }];

export default createRule<Options, 'alias' | 'destructured'>({
  name: 'no-this-alias',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow keeping `this` in a variable', preset: 'recommended' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDestructuring: {
            type: 'boolean',
            description:
              'Allow taking members out of `this` with a pattern, as in `const { count } = this`.',
          },
          allowedNames: {
            type: 'array',
            items: { type: 'string' },
            description: 'The variables that may hold `this`.',
          },
        },
      },
    ],
    defaultOptions: [{ allowDestructuring: true, allowedNames: [] }],
    messages: {
      alias: '`{{name}}` is another name for `this`. Use `this` itself: arrow functions keep it.',
      destructured:
        'This copies members of `this` into variables, which miss later changes. Read them from `this`.',
    },
  },
  create(context, [{ allowDestructuring, allowedNames = [] }]) {
    function check(target: TSESTree.Node): void {
      if (target.type === AST_NODE_TYPES.Identifier && !allowedNames.includes(target.name)) {
        context.report({ node: target, messageId: 'alias', data: { name: target.name } });
      } else if (
        !allowDestructuring &&
        (target.type === AST_NODE_TYPES.ObjectPattern ||
          target.type === AST_NODE_TYPES.ArrayPattern)
      ) {
        context.report({ node: target, messageId: 'destructured' });
      }
    }

    return {
      ThisExpression(node) {
        const { parent } = node;
        if (parent.type === AST_NODE_TYPES.VariableDeclarator) check(parent.id);
        else if (parent.type === AST_NODE_TYPES.AssignmentExpression && parent.right === node)
          check(parent.left);
      },
    };
  },
});
