import { AST_NODE_TYPES, ASTUtils } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'prefer-enum-initializers',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a value on each member of an enum' },
    hasSuggestions: true,
    schema: [],
    messages: {
      implicitValue:
        'The value of `{{name}}` depends on its position, so adding a member above it changes it. Write its value.',
      setValue: 'Give it the value `{{value}}`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      TSEnumDeclaration({ body: { members } }) {
        let present: number | undefined = -1;
        for (const [index, node] of members.entries()) {
          const { id, initializer } = node;
          if (initializer) {
            const value = ASTUtils.getStaticValue(initializer)?.value;
            present = typeof value === 'number' ? value : undefined;
            continue;
          }
          if (present !== undefined) present++;
          const name = sourceCode.getText(id);
          const next = members[index + 1];
          // A member without a value cannot follow a string.
          const text =
            next && !next.initializer
              ? undefined
              : id.type === AST_NODE_TYPES.Identifier
                ? `'${name}'`
                : name;
          const values = [...new Set([present, index, index + 1, text])].filter(
            (each) => each !== undefined,
          );
          context.report({
            node,
            messageId: 'implicitValue',
            data: { name },
            suggest: values.map((value) => ({
              messageId: 'setValue',
              data: { value },
              fix: (fixer) => fixer.insertTextAfter(node, ` = ${String(value)}`),
            })),
          });
        }
      },
    };
  },
});
