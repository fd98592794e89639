import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate, fixOrSuggest, lineBreakOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

const DIRECTIVE = /^\s*tslint:(?:disable|enable)(?:-line|-next-line)?(?![^\s:])/;

export default createRule({
  name: 'ban-tslint-comment',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow comments that turn TSLint on or off', preset: 'stylistic' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      directive: '`{{text}}` is for TSLint, and ESLint does not read it. Remove it.',
      remove: 'Remove the comment.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function remove(fixer: TSESLint.RuleFixer, comment: TSESTree.Comment): TSESLint.RuleFix {
      const { range, loc } = comment;
      const before = sourceCode.text.slice(range[0] - loc.start.column, range[0]);
      const after = sourceCode.lines[loc.end.line - 1]?.slice(loc.end.column) ?? '';
      const start = range[0] - (before.length - before.trimEnd().length);
      if (after.trim() === '') {
        const isAlone = before.trim() === '' && loc.end.line < sourceCode.lines.length;
        const end = isAlone
          ? sourceCode.getIndexFromLoc({ line: loc.end.line + 1, column: 0 })
          : range[1] + after.length;
        return fixer.removeRange([start, end]);
      }
      // A line break inside the comment can end a statement, and the comment can part two tokens.
      if (loc.start.line !== loc.end.line)
        return fixer.replaceText(comment, lineBreakOf(sourceCode));
      const partsTokens = /[^\s([{]$/.test(before) && /^[^\s)\]},;]/.test(after);
      return fixer.replaceText(comment, partsTokens ? ' ' : '');
    }

    return {
      Program() {
        for (const comment of sourceCode.getAllComments()) {
          if (!DIRECTIVE.test(comment.value)) continue;
          context.report({
            node: comment,
            messageId: 'directive',
            data: { text: abbreviate(comment.value.trim()) },
            ...fixOrSuggest(!hasExplanation(comment), {
              messageId: 'remove',
              fix: (fixer) => remove(fixer, comment),
            }),
          });
        }
      },
    };
  },
});

/** Whether more follows the directive than names of rules, nearly all of which have a hyphen. */
function hasExplanation({ value }: TSESTree.Comment): boolean {
  const words = value.replace(DIRECTIVE, '').match(/[^\s,:]+/g) ?? [];
  return words.filter((word) => !/^[a-z]+(?:-[a-z\d]+)+$/.test(word)).length > 1;
}
