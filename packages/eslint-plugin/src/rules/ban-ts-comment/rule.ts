import type { JSONSchema, TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';
import { optionPattern } from '../../option-pattern';
import { type Directive, directiveIn, type DirectiveName } from '../../directives';

type Policy = boolean | 'allow-with-description' | { descriptionFormat?: string };
type Options = [Partial<Record<DirectiveName, Policy>> & { minimumDescriptionLength?: number }];
type MessageId =
  'banned' | 'ignoreHidesAll' | 'needsDescription' | 'useExpectError' | 'wrongFormat';

function policySchema(name: DirectiveName): JSONSchema.JSONSchema4 {
  return {
    description: `Whether to ban \`@${name}\`, or what description it needs.`,
    oneOf: [
      { type: 'boolean' },
      { type: 'string', enum: ['allow-with-description'] },
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          descriptionFormat: {
            type: 'string',
            description: 'A regular expression for the text after the directive.',
          },
        },
      },
    ],
  };
}

export default createRule<Options, MessageId>({
  name: 'ban-ts-comment',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comments that silence the compiler without saying why',
      preset: 'recommended',
      strictOptions: [{ minimumDescriptionLength: 10 }],
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          minimumDescriptionLength: {
            type: 'number',
            description: 'The fewest characters that count as a description.',
          },
          'ts-check': policySchema('ts-check'),
          'ts-expect-error': policySchema('ts-expect-error'),
          'ts-ignore': policySchema('ts-ignore'),
          'ts-nocheck': policySchema('ts-nocheck'),
        },
      },
    ],
    defaultOptions: [
      {
        minimumDescriptionLength: 3,
        'ts-check': false,
        'ts-expect-error': 'allow-with-description',
        'ts-ignore': true,
        'ts-nocheck': true,
      },
    ],
    messages: {
      banned:
        '`@{{name}}` changes which errors the compiler shows, and this project bans it. Remove the comment.',
      ignoreHidesAll:
        '`@ts-ignore` stays silent after its error is gone, and then hides the next one. Use `@ts-expect-error`.',
      needsDescription:
        '`@{{name}}` does not say why it is here. Add a reason of at least {{length}} characters.',
      wrongFormat:
        'The reason for this `@{{name}}` is not in the agreed form. Make it match {{format}}.',
      useExpectError: 'Change it to `@ts-expect-error`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const { minimumDescriptionLength: length = 0 } = options;

    function ban(comment: TSESTree.Comment, name: DirectiveName): void {
      if (name !== 'ts-ignore') {
        context.report({ node: comment, messageId: 'banned', data: { name } });
        return;
      }
      const text = sourceCode.text
        .slice(...comment.range)
        .replace(/@ts-ignore(?=.*$)/, '@ts-expect-error');
      context.report({
        node: comment,
        messageId: 'ignoreHidesAll',
        suggest: [
          { messageId: 'useExpectError', fix: (fixer) => fixer.replaceText(comment, text) },
        ],
      });
    }

    function requireDescription(
      comment: TSESTree.Comment,
      { name, description }: Directive,
      format?: RegExp,
    ): void {
      if ([...new Intl.Segmenter().segment(description.trim())].length < length) {
        context.report({ node: comment, messageId: 'needsDescription', data: { name, length } });
      } else if (format && !format.test(description)) {
        context.report({
          node: comment,
          messageId: 'wrongFormat',
          data: { name, format: String(format) },
        });
      }
    }

    return {
      Program({ body: [first] }) {
        for (const comment of sourceCode.getAllComments()) {
          const directive = directiveIn(comment);
          if (!directive) continue;
          // The compiler takes no notice of it below the first statement.
          if (directive.name === 'ts-nocheck' && first && first.range[0] < comment.range[0])
            continue;
          const policy = options[directive.name];
          if (policy === true) ban(comment, directive.name);
          else if (policy === 'allow-with-description') requireDescription(comment, directive);
          else if (policy && policy.descriptionFormat !== undefined) {
            requireDescription(
              comment,
              directive,
              optionPattern('ban-ts-comment', 'descriptionFormat', policy.descriptionFormat, ''),
            );
          }
        }
      },
    };
  },
});
