import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';
import { directiveIn } from '../../directives';

export default createRule({
  name: 'prefer-ts-expect-error',
  meta: {
    type: 'problem',
    docs: { description: 'Require `@ts-expect-error` in place of `@ts-ignore`' },
    ...deprecatedFor('`ban-ts-comment` checks every directive.', '@veritype/ban-ts-comment'),
    hasSuggestions: true,
    schema: [],
    messages: {
      outlivesError:
        'Nothing tells you when this `@ts-ignore` is no longer needed. Use `@ts-expect-error`, which does.',
      useExpectError: 'Change it to `@ts-expect-error`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const node of sourceCode.getAllComments()) {
          if (directiveIn(node)?.name !== 'ts-ignore') continue;
          const text = sourceCode.text
            .slice(...node.range)
            .replace(/@ts-ignore(?=.*$)/, '@ts-expect-error');
          // A suggestion, because it does not compile above a line that has no error.
          context.report({
            node,
            messageId: 'outlivesError',
            suggest: [
              { messageId: 'useExpectError', fix: (fixer) => fixer.replaceText(node, text) },
            ],
          });
        }
      },
    };
  },
});
