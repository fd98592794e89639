import { settingsOf } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint } from '@veritype/type-utils/eslint';
import { fixOrSuggest, removeKeyword } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-import-type-side-effects',
  meta: {
    type: 'problem',
    docs: { description: 'Require `import type` where every imported name is marked with `type`' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      loadsModule:
        'This imports only types, but under `verbatimModuleSyntax` it still loads {{source}}. Use `import type`.',
      useImportType: 'Use `import type`, which does not load the module.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ImportDeclaration(node) {
        const { attributes, source, specifiers } = node;
        // `import type` takes no attributes.
        if (specifiers.length === 0 || attributes.length > 0) return;
        if (
          !specifiers.every(
            (each) => each.type === AST_NODE_TYPES.ImportSpecifier && each.importKind === 'type',
          )
        )
          return;

        const fix: TSESLint.ReportFixFunction = (fixer) => [
          fixer.insertTextAfter(sourceCode.getFirstToken(node) ?? node, ' type'),
          ...specifiers
            .flatMap((each) => sourceCode.getFirstTokens(each, 1))
            .map((keyword) => removeKeyword(fixer, sourceCode, keyword)),
        ];
        // Where the import does load the module, the program may rely on that.
        const isErased = settingsOf(context)?.verbatimModuleSyntax === false;
        context.report({
          node,
          messageId: 'loadsModule',
          data: { source: source.raw },
          ...fixOrSuggest(isErased, { messageId: 'useImportType', fix }),
        });
      },
    };
  },
});
