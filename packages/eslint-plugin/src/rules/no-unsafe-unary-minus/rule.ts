import { getTypes, possibleTypes, primitiveOf, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-unsafe-unary-minus',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow negating a value that is not a number or a bigint',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      notNumeric:
        '`-` would coerce `{{operand}}`, perhaps to `NaN`: its type is `{{type}}`. Narrow or convert it to a number first.',
    },
  },
  create(context) {
    const types = getTypes(context);
    return {
      'UnaryExpression[operator="-"]'(node: TSESTree.UnaryExpression) {
        const { argument } = node;
        if (argument.type === AST_NODE_TYPES.Literal && typeof argument.value === 'number') return;
        const type = types.typeOf(argument);
        if (possibleTypes(type).every(canBeNegated)) return;
        const data = { operand: excerpt(context.sourceCode, argument), type: type.text };
        context.report({ node, messageId: 'notNumeric', data });
      },
    };
  },
});

function canBeNegated(type: Type): boolean {
  return ['any', 'bigint', 'never', 'number'].includes(primitiveOf(type) ?? type.kind);
}
