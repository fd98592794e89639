import { getTypes } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  indentationOf,
  lineBreakOf,
  removeKeyword,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isInert, isOnlyAType } from './type-only';

type Options = [{ fixMixedExportsWithInlineTypeSpecifier?: boolean }];
type MessageId = 'addType' | 'allAreTypes' | 'someAreTypes';

export default createRule<Options, MessageId>({
  name: 'consistent-type-exports',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `type` on the export of a name that is only a type',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          fixMixedExportsWithInlineTypeSpecifier: {
            type: 'boolean',
            description:
              'The fix writes `export { type A, b }`, and not a separate `export type { A }`.',
          },
        },
      },
    ],
    defaultOptions: [{ fixMixedExportsWithInlineTypeSpecifier: false }],
    messages: {
      allAreTypes:
        'All that this exports is types, which do not exist at run time. Use `export type`.',
      someAreTypes: 'There is no value behind `{{names}}` at run time. Export with `type`.',
      addType: 'Use `export type`, which does not load the module.',
    },
  },
  create(context, [{ fixMixedExportsWithInlineTypeSpecifier: prefersInline }]) {
    const { sourceCode } = context;
    const isMarked = ({ exportKind }: TSESTree.ExportSpecifier): boolean => exportKind === 'type';

    function markStatement(
      node: TSESTree.Node,
      marked: readonly TSESTree.Node[] = [],
    ): TSESLint.ReportFixFunction {
      return (fixer) => [
        fixer.insertTextAfter(sourceCode.getFirstToken(node) ?? node, ' type'),
        ...marked
          .flatMap((each) => sourceCode.getFirstTokens(each, 1))
          .map((keyword) => removeKeyword(fixer, sourceCode, keyword)),
      ];
    }

    function separate(
      node: TSESTree.ExportNamedDeclaration,
      unmarked: readonly TSESTree.ExportSpecifier[],
    ): TSESLint.ReportFixFunction {
      const { attributes, source, specifiers } = node;
      // Marking in place moves no comment, and `export type` takes no attributes.
      if (prefersInline || attributes.length > 0 || sourceCode.getCommentsInside(node).length > 0) {
        return (fixer) => unmarked.map((each) => fixer.insertTextBefore(each, 'type '));
      }
      const types = [...unmarked, ...specifiers.filter(isMarked)];
      const values = specifiers.filter((each) => !types.includes(each));
      const listOf = (chosen: readonly TSESTree.ExportSpecifier[]): string =>
        `{ ${chosen.map(({ local, range }) => sourceCode.text.slice(local.range[0], range[1])).join(', ')} }`;
      const end = `${source ? ` from ${source.raw}` : ''}${sourceCode.getText(node).endsWith(';') ? ';' : ''}`;
      const newLine = lineBreakOf(sourceCode) + indentationOf(sourceCode, node);
      return (fixer) =>
        fixer.replaceText(
          node,
          `export type ${listOf(types)}${end}${newLine}export ${listOf(values)}${end}`,
        );
    }

    return {
      ExportNamedDeclaration(node) {
        if (node.exportKind === 'type') return;
        const { attributes, specifiers } = node;
        const marked = specifiers.filter(isMarked);
        const unmarked = specifiers.filter(
          (each) => !isMarked(each) && isOnlyAType(getTypes(context).symbolOf(each.exported)),
        );
        if (unmarked.length === 0) return;
        if (marked.length + unmarked.length === specifiers.length && attributes.length === 0) {
          context.report({ node, messageId: 'allAreTypes', fix: markStatement(node, marked) });
          return;
        }
        const names = abbreviate(unmarked.map(({ local }) => sourceCode.getText(local)).join(', '));
        context.report({
          node,
          messageId: 'someAreTypes',
          data: { names },
          fix: separate(node, unmarked),
        });
      },
      ExportAllDeclaration(node) {
        if (node.exportKind === 'type' || node.attributes.length > 0) return;
        const types = getTypes(context);
        const module = types.symbolOf(node.source);
        if (!module?.exports.length || !module.exports.every(isOnlyAType)) return;
        // `export *` loads the module, and `export * as name` also makes an object.
        const isSafe = !node.exported && isInert(module, types.settings.verbatimModuleSyntax);
        context.report({
          node,
          messageId: 'allAreTypes',
          ...fixOrSuggest(isSafe, { messageId: 'addType', fix: markStatement(node) }),
        });
      },
    };
  },
});
