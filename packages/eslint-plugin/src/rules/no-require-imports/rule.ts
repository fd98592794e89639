import { ASTUtils, type TSESTree } from '@veritype/type-utils/eslint';
import { isGlobal } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { optionPattern } from '../../option-pattern';

type Options = [{ allow?: string[]; allowAsImport?: boolean }];

export default createRule<Options, 'useImport'>({
  name: 'no-require-imports',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow loading modules with `require`', preset: 'recommended' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string' },
            description:
              "Regular expressions for paths that may be required, such as `'\\\\.json$'`.",
          },
          allowAsImport: {
            type: 'boolean',
            description:
              "Allow `import name = require(path)`, as in `import fs = require('node:fs')`.",
          },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowAsImport: false }],
    messages: {
      useImport:
        '`require` exists only in CommonJS modules. Use an `import` declaration, or `import()` to load on demand.',
    },
  },
  create(context, [{ allow = [], allowAsImport }]) {
    const allowed = allow.map((source) => optionPattern('no-require-imports', 'allow', source));

    function check(node: TSESTree.Node, argument: TSESTree.Node | undefined): void {
      const path = allowed.length > 0 && argument ? ASTUtils.getStringIfConstant(argument) : null;
      if (path !== null && allowed.some((pattern) => pattern.test(path))) return;
      context.report({ node, messageId: 'useImport' });
    }

    return {
      CallExpression(node) {
        if (isGlobal(context.sourceCode, node.callee, 'require')) check(node, node.arguments[0]);
      },
      TSExternalModuleReference(node) {
        if (!allowAsImport) check(node, node.expression);
      },
    };
  },
});
