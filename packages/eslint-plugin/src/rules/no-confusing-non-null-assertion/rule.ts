import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isParenthesized,
  Precedence,
  removeAssertion,
  replaceExpression,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type MessageId = 'looksNegated' | 'remove' | 'wrap';

/** What a reader may take the operator for when a `!` stands before it. */
const MISREADINGS = new Map([
  ['=', '`!=`'],
  ['==', '`!==`'],
  ['===', '`!==`'],
  ['in', 'a negated `in`'],
  ['instanceof', 'a negated `instanceof`'],
]);

export default createRule<[], MessageId>({
  name: 'no-confusing-non-null-assertion',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a non-null assertion that looks like a negation',
      preset: 'stylistic',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      looksNegated:
        '`! {{operator}}` looks like {{misreading}}, but this `!` is a non-null assertion. Remove it, or put the left side in parentheses.',
      remove: 'Remove the assertion.',
      wrap: 'Put the left side in parentheses.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function check(node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      const { left, operator } = node;
      const misreading = MISREADINGS.get(operator);
      if (!misreading || sourceCode.text[left.range[1] - 1] !== '!') return;
      if (isParenthesized(sourceCode, left)) return;

      const isWhole = left.type === AST_NODE_TYPES.TSNonNullExpression;
      const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = [];
      if (isWhole)
        suggest.push({ messageId: 'remove', fix: (fixer) => removeAssertion(fixer, left) });
      // `=` and `==` accept `null` on their left, so there the assertion can always go.
      if (!isWhole || operator.startsWith('in')) {
        const wrapped = { text: `(${sourceCode.getText(left)})`, precedence: Precedence.Primary };
        suggest.push({
          messageId: 'wrap',
          fix: (fixer) => replaceExpression(fixer, sourceCode, left, wrapped),
        });
      }
      context.report({ node, messageId: 'looksNegated', data: { operator, misreading }, suggest });
    }

    return { AssignmentExpression: check, BinaryExpression: check };
  },
});
