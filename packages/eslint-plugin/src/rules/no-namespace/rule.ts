import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { excerpt, isDeclarationFile, isInDeclaredModule } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [{ allowDeclarations?: boolean; allowDefinitionFiles?: boolean }];

export default createRule<Options, 'useModule'>({
  name: 'no-namespace',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow namespaces', preset: 'recommended' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDeclarations: {
            type: 'boolean',
            description: 'Allow namespaces written with `declare`, or inside one that is.',
          },
          allowDefinitionFiles: {
            type: 'boolean',
            description: 'Allow namespaces in `.d.ts` files.',
          },
        },
      },
    ],
    defaultOptions: [{ allowDeclarations: false, allowDefinitionFiles: true }],
    messages: {
      useModule:
        'The namespace `{{name}}` does the job of a module in a way that only TypeScript knows. Export its members from a file.',
    },
  },
  create(context, [{ allowDeclarations, allowDefinitionFiles }]) {
    if (allowDefinitionFiles && isDeclarationFile(context.filename)) return {};
    return {
      TSModuleDeclaration(node) {
        if (node.kind === 'global' || node.id.type === AST_NODE_TYPES.Literal) return;
        if (allowDeclarations && isInDeclaredModule(node)) return;
        context.report({
          node,
          messageId: 'useModule',
          data: { name: excerpt(context.sourceCode, node.id) },
        });
      },
    };
  },
});
