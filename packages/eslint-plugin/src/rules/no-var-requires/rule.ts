import { AST_NODE_TYPES, ASTUtils } from '@veritype/type-utils/eslint';
import { isGlobal } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';
import { optionPattern } from '../../option-pattern';

const USING_PLACES = new Set([
  AST_NODE_TYPES.CallExpression,
  AST_NODE_TYPES.MemberExpression,
  AST_NODE_TYPES.NewExpression,
  AST_NODE_TYPES.TSAsExpression,
  AST_NODE_TYPES.TSTypeAssertion,
  AST_NODE_TYPES.VariableDeclarator,
]);

export default createRule<[{ allow?: string[] }], 'useImport'>({
  name: 'no-var-requires',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using the result of `require`, except in an import' },
    ...deprecatedFor('`no-require-imports` finds every `require`.', '@veritype/no-require-imports'),
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string' },
            description: 'Regular expressions for the paths that may be required.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      useImport:
        'In a TypeScript file, the result of `require` is `any`. Use an `import` declaration, which keeps the types.',
    },
  },
  create(context, [{ allow = [] }]) {
    const allowed = allow.map((source) => optionPattern('no-var-requires', 'allow', source));
    return {
      CallExpression(node) {
        if (!isGlobal(context.sourceCode, node.callee, 'require')) return;
        const { parent } = node.parent.type === AST_NODE_TYPES.ChainExpression ? node.parent : node;
        if (!USING_PLACES.has(parent.type)) return;
        const path = node.arguments[0] && ASTUtils.getStringIfConstant(node.arguments[0]);
        if (typeof path === 'string' && allowed.some((pattern) => pattern.test(path))) return;
        context.report({ node, messageId: 'useImport' });
      },
    };
  },
});
