import { getTypes, VeritypeError } from '@veritype/type-utils';
import type { TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { addClauses, caseLabels, quoted } from './add-cases';
import { canReachDefault, coverageOf } from './coverage';

type Options = [
  {
    allowDefaultCaseForExhaustiveSwitch?: boolean;
    considerDefaultExhaustiveForUnions?: boolean;
    defaultCaseCommentPattern?: string;
    requireDefaultForNonUnion?: boolean;
  },
];

type MessageId = 'addCases' | 'addDefault' | 'missingCases' | 'missingDefault' | 'needlessDefault';

const MAX_LABELS_SHOWN = 10;

export default createRule<Options, MessageId>({
  name: 'switch-exhaustiveness-check',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a `switch` to have a case for each member of a union or an enum',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDefaultCaseForExhaustiveSwitch: {
            type: 'boolean',
            description: 'Allow a `default` when every value has a case.',
          },
          considerDefaultExhaustiveForUnions: {
            type: 'boolean',
            description: 'Let a `default` stand for the members that have no case.',
          },
          defaultCaseCommentPattern: {
            type: 'string',
            description:
              'A regular expression. A last comment in the `switch` that matches it counts as a `default`.',
          },
          requireDefaultForNonUnion: {
            type: 'boolean',
            description: 'Require a `default` where the values cannot be listed, as for `string`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowDefaultCaseForExhaustiveSwitch: true,
        considerDefaultExhaustiveForUnions: false,
        requireDefaultForNonUnion: false,
      },
    ],
    messages: {
      missingCases: '`{{value}}` can also be {{labels}}. Add a case for each value.',
      missingDefault:
        'Cases cannot list every value of `{{value}}`: its type is `{{type}}`. Add a `default`.',
      needlessDefault:
        'Every value of `{{value}}` has a case, so this `default` would only hide one that is added later. Remove it.',
      addCases: 'Add the missing cases.',
      addDefault: 'Add a `default`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const commentPattern = commentPatternFrom(options.defaultCaseCommentPattern);

    function defaultOf(
      node: TSESTree.SwitchStatement,
    ): TSESTree.Comment | TSESTree.Node | undefined {
      const clause = node.cases.find(({ test }) => !test);
      if (clause) return clause;
      const comment = sourceCode.getCommentsBefore(sourceCode.getLastToken(node) ?? node).at(-1);
      return comment && commentPattern.test(comment.value.trim()) ? comment : undefined;
    }

    return {
      SwitchStatement(node) {
        const { discriminant } = node;
        const fallback = defaultOf(node);
        const { missing, isOpen } = coverageOf(types, node);
        const value = excerpt(sourceCode, discriminant);

        if (missing.length > 0 && !(fallback && options.considerDefaultExhaustiveForUnions)) {
          const labels = caseLabels(types, node, missing);
          const clauses = labels.map((label) => `case ${label}: ${throwing(label)}`);
          context.report({
            node: discriminant,
            messageId: 'missingCases',
            data: { value, labels: listOf(labels) },
            suggest: [{ messageId: 'addCases', fix: addClauses(sourceCode, node, clauses) }],
          });
        }

        if (isOpen && !fallback && options.requireDefaultForNonUnion) {
          const clause = `default: ${throwing('value')}`;
          context.report({
            node: discriminant,
            messageId: 'missingDefault',
            data: { value, type: types.typeOf(discriminant).text },
            suggest: [{ messageId: 'addDefault', fix: addClauses(sourceCode, node, [clause]) }],
          });
        }

        if (
          fallback &&
          !options.allowDefaultCaseForExhaustiveSwitch &&
          node.cases.some(({ test }) => test) &&
          !canReachDefault(types, node)
        ) {
          context.report({ loc: fallback.loc, messageId: 'needlessDefault', data: { value } });
        }
      },
    };
  },
});

function commentPatternFrom(pattern: string | undefined): RegExp {
  if (pattern === undefined) return /^no default$/i;
  try {
    return new RegExp(pattern, 'u');
  } catch (error) {
    throw new VeritypeError(
      `The option defaultCaseCommentPattern of switch-exhaustiveness-check must be a regular expression. Correct it: ${(error as SyntaxError).message}.`,
    );
  }
}

function throwing(label: string): string {
  return `throw new Error(${quoted(`Unhandled ${label.replace(/^'(.*)'$/, '$1')}`)});`;
}

function listOf(labels: readonly string[]): string {
  const shown = labels.slice(0, MAX_LABELS_SHOWN).map((label) => `\`${label}\``);
  const hidden = labels.length - shown.length;
  return shown.join(', ') + (hidden > 0 ? ` and ${String(hidden)} more` : '');
}
