import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isDeclarationFile, isModuleSyntax, wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-useless-empty-export',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `export {}` in a file that is a module without it' },
    fixable: 'code',
    schema: [],
    messages: {
      alreadyModule:
        '`export {}` does nothing here, because line {{line}} already makes this file a module. Remove it.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    // There, `export {}` keeps the declarations without `export` private.
    if (isDeclarationFile(context.filename)) return {};

    function remove(node: TSESTree.Node): TSESLint.ReportFixFunction {
      const before = sourceCode.getTokenBefore(node);
      const after = sourceCode.getTokenAfter(node)?.value ?? '';
      const wouldJoin = before !== null && before.value !== ';' && /^[([`+\-/<]/.test(after);
      return (fixer) => fixer.replaceText(node, wouldJoin ? ';' : '');
    }

    return {
      Program({ body }) {
        const proof = body.find((each) => isModuleSyntax(each) && !isEmptyExport(each));
        if (!proof) return;
        for (const node of body.filter(isEmptyExport)) {
          context.report({
            node,
            messageId: 'alreadyModule',
            data: { line: proof.loc.start.line },
            fix: wouldLoseComments(sourceCode, node) ? null : remove(node),
          });
        }
      },
    };
  },
});

/** Not `export {} from './setup'`, which can load that module. */
function isEmptyExport(node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.ExportNamedDeclaration &&
    !node.declaration &&
    !node.source &&
    node.specifiers.length === 0
  );
}
