import { adviceOnAny, getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

/** `+` also joins strings, and is left to `restrict-plus-operands`. */
const NUMERIC = ['-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>', '>>>'];
const BINARY = new Set([...NUMERIC, '<', '<=', '>', '>=']);
const ASSIGNING = new Set(NUMERIC.map((operator) => `${operator}=`));

export default createRule({
  name: 'no-unsafe-operand',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a value of type `any` in arithmetic and in comparisons of order',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      anyOperand:
        '`{{operand}}` has the type `any`, so nothing checks that `{{operator}}` makes sense for it. {{advice}}',
    },
  },
  create(context) {
    const types = getTypes(context);

    function check(operator: string, ...operands: TSESTree.Node[]): void {
      for (const node of operands) {
        if (node.type === AST_NODE_TYPES.Literal) continue;
        const type = types.typeOf(node);
        if (type.upperBound.kind !== 'any') continue;
        const operand = excerpt(context.sourceCode, node);
        const data = { operand, operator, advice: adviceOnAny(types, node, type) };
        context.report({ node, messageId: 'anyOperand', data });
      }
    }

    return {
      AssignmentExpression({ operator, left, right }) {
        if (ASSIGNING.has(operator)) check(operator, left, right);
      },
      BinaryExpression({ operator, left, right }) {
        if (BINARY.has(operator)) check(operator, left, right);
      },
      UnaryExpression({ operator, argument }) {
        // `+value` is a conversion on purpose.
        if (operator === '-' || operator === '~') check(operator, argument);
      },
      UpdateExpression({ operator, argument }) {
        check(operator, argument);
      },
    };
  },
});
