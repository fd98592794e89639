import type { TSESTree } from '@veritype/type-utils/eslint';
import { isDeclarationFile, isInDeclaredModule } from '@veritype/type-utils/syntax';

import { coreRuleReports } from '../../core-rule';
import { createRule } from '../../create-rule';

type Options = ['always' | 'never', { ignoreForLoopInit?: boolean }?];

export default createRule<Options, 'hasValue' | 'lacksValue'>({
  name: 'init-declarations',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require or disallow a value in the declaration of a variable',
      replaces: 'init-declarations',
    },
    schema: {
      anyOf: [
        {
          type: 'array',
          items: [{ type: 'string', enum: ['always'], description: 'Require a value.' }],
          minItems: 0,
          maxItems: 1,
        },
        {
          type: 'array',
          items: [
            { type: 'string', enum: ['never'], description: 'Disallow a value.' },
            {
              type: 'object',
              additionalProperties: false,
              properties: {
                ignoreForLoopInit: {
                  type: 'boolean',
                  description: 'Allow a value in the head of a `for` loop.',
                },
              },
            },
          ],
          minItems: 0,
          maxItems: 2,
        },
      ],
    },
    defaultOptions: ['always'],
    messages: {
      lacksValue: '`{{name}}` is declared without a value. Give it one here.',
      hasValue:
        '`{{name}}` gets a value where it is declared. Assign it in a statement of its own.',
    },
  },
  create(context, [mode]) {
    // What is only declared cannot have a value.
    if (isDeclarationFile(context.filename)) return {};
    const reportsOf = coreRuleReports('init-declarations', context, [mode, context.options[1]]);

    return {
      VariableDeclaration(node) {
        if (node.declare || (node.kind !== 'let' && node.kind !== 'var')) return;
        for (const report of reportsOf(node, 'VariableDeclaration:exit')) {
          if (isInDeclaredModule(node)) return;
          const { id, loc } = report.node as TSESTree.VariableDeclarator;
          const data = { name: report.data?.idName };
          if (mode === 'never') context.report({ loc, messageId: 'hasValue', data });
          else {
            const name = context.sourceCode.getFirstToken(id) ?? id;
            context.report({ node: name, messageId: 'lacksValue', data });
          }
        }
      },
    };
  },
});
