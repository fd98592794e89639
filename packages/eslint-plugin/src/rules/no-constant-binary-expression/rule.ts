import { type ConstantOperation, constantOperationOf } from '@veritype/type-utils';
import type { TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { precedenceHint } from './precedence-slip';

const NAME = 'no-constant-binary-expression';

const messages = {
  constantLeft: '`{{code}}` is {{outcome}}, so `{{operator}}` always takes the same side.{{hint}}',
  constantComparison:
    'Comparing `{{code}}` with `{{other}}` gives the same result every time.{{hint}}',
  newObject:
    '`{{code}}` is a new object, so it is never equal to `{{other}}`. Compare their contents instead.',
};

type MessageId = keyof typeof messages;
type Operation = TSESTree.BinaryExpression | TSESTree.LogicalExpression;

const MESSAGE_IDS: Readonly<Record<ConstantOperation['kind'], MessageId>> = {
  comparison: 'constantComparison',
  newObject: 'newObject',
  nullishness: 'constantLeft',
  range: 'constantComparison',
  truthiness: 'constantLeft',
};

export default createRule<[{ checkRelationalComparisons?: boolean }], MessageId>({
  name: NAME,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comparisons and short circuits that their syntax alone makes constant',
      preset: 'recommended',
      likelyBugsOptions: [],
      replaces: NAME,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkRelationalComparisons: {
            type: 'boolean',
            description: 'Also report `<`, `<=`, `>` and `>=` between fixed values.',
          },
        },
      },
    ],
    defaultOptions: [{ checkRelationalComparisons: false }],
    messages,
  },
  create(context, [{ checkRelationalComparisons }]) {
    const { sourceCode } = context;

    function check(operation: Operation): void {
      const found = constantOperationOf(sourceCode, operation);
      if (!found || (found.kind === 'range' && !checkRelationalComparisons)) return;
      const { operand, kind } = found;
      const [subject, other] =
        operand === operation.right
          ? [operation.right, operation.left]
          : [operation.left, operation.right];
      const hint =
        (operand === operation.left && precedenceHint(sourceCode, operation)) ||
        ' Correct the operand, or remove the check.';
      const data = {
        code: excerpt(sourceCode, subject),
        other: excerpt(sourceCode, other),
        operator: operation.operator,
        outcome: outcomeOf(found),
        hint,
      };
      context.report({ node: operand, messageId: MESSAGE_IDS[kind], data });
    }

    return { BinaryExpression: check, LogicalExpression: check };
  },
});

function outcomeOf({ kind, outcome }: ConstantOperation): string {
  if (outcome === undefined) return 'the same every time';
  if (kind === 'nullishness') return `${outcome ? 'always' : 'never'} null or undefined`;
  return `always ${outcome ? 'truthy' : 'falsy'}`;
}
