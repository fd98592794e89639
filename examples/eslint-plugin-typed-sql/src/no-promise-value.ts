import { getTypes, includesThenable } from '@veritype/type-utils';
import { ESLintUtils, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { addPrefix, canAwaitAt, excerpt } from '@veritype/type-utils/syntax';

type MessageId = 'addAwait' | 'promise';

const createRule = ESLintUtils.RuleCreator((name) => `docs/${name}.md`);

export const noPromiseValue: TSESLint.RuleModule<MessageId> = createRule<[], MessageId>({
  name: 'no-promise-value',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a promise as a value of a query' },
    hasSuggestions: true,
    schema: [],
    messages: {
      promise:
        '`{{value}}` has the type `{{type}}`, so the database gets a promise. Await it first.',
      addAwait: 'Add `await`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    return {
      'TaggedTemplateExpression[tag.name="sql"]'({ quasi }: TSESTree.TaggedTemplateExpression) {
        for (const node of quasi.expressions) {
          const type = types.typeOf(node);
          if (!includesThenable(type)) continue;
          const fix = addPrefix(sourceCode, node, 'await');
          context.report({
            node,
            messageId: 'promise',
            data: { value: excerpt(sourceCode, node), type: type.text },
            suggest: canAwaitAt(types, node) ? [{ messageId: 'addAwait', fix }] : [],
          });
        }
      },
    };
  },
});
