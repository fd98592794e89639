import { getTypes, isNewObject, isNullishType, possibleValues } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  enclosingFunction,
  excerpt,
  forEachNode,
  isEqualityTest,
  isSameReference,
  operandText,
  Precedence,
  unwrap,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { hasNoOrder, isAlways, isDate, mayBeSearch, searchesByIdentity } from './operands';

type MessageId = 'compareTimes' | 'dates' | 'freshObject' | 'noOrder';

const ORDERINGS = new Set(['<', '<=', '>', '>=']);
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

export default createRule<[], MessageId>({
  name: 'no-misused-comparison',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comparing objects in a way that ignores their contents',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noOrder:
        '`{{operator}}` cannot order `{{code}}`: its type `{{type}}` has no primitive value to compare. Compare one of its properties, or call a function that compares.',
      dates:
        '`{{operator}}` asks whether `{{left}}` and `{{right}}` are one `Date` object, so two dates with the same time differ. Compare their `getTime()`.',
      freshObject:
        '`{{method}}` compares by identity, and `{{code}}` is a new object, so it is never found. Search by a property or a key instead.',
      compareTimes: 'Compare with `getTime()`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function checkOrdering(node: TSESTree.BinaryExpression): void {
      const operand = [node.left, node.right].find((each) =>
        isAlways(types.typeOf(each), (type) => hasNoOrder(types.checker, type)),
      );
      if (!operand) return;
      const data = {
        operator: node.operator,
        code: excerpt(sourceCode, operand),
        type: types.typeOf(operand).text,
      };
      context.report({ node, messageId: 'noOrder', data });
    }

    /** `day === NEVER` tests for a marker, and `a === b || a.getTime() === …` takes a shortcut. */
    function meansIdentity(node: TSESTree.BinaryExpression): boolean {
      const operands = [node.left, node.right].map(unwrap);
      if (operands.some((each) => 'name' in each && CONSTANT_NAME.test(sourceCode.getText(each)))) {
        return true;
      }
      const timed = new Set<TSESTree.Node>();
      forEachNode(sourceCode, enclosingFunction(node) ?? sourceCode.ast, (each) => {
        const method =
          each.type === AST_NODE_TYPES.CallExpression && calledMethodOf(sourceCode, each);
        if (!method || (method.name !== 'getTime' && method.name !== 'valueOf')) return;
        if (each.range[0] < node.range[0] || !isEqualityTest(each.parent)) return;
        for (const operand of operands) {
          if (isSameReference(sourceCode, operand, method.receiver)) timed.add(operand);
        }
      });
      return timed.size > 0;
    }

    function compareTimes(operands: readonly TSESTree.Node[]): TSESLint.ReportFixFunction {
      return (fixer) =>
        operands.map((each) =>
          fixer.replaceText(each, `${operandText(sourceCode, each, Precedence.Member)}.getTime()`),
        );
    }

    function checkEquality(node: TSESTree.BinaryExpression): void {
      const operands = [node.left, node.right];
      if (operands.some(({ type }) => type === AST_NODE_TYPES.Literal)) return;
      if (!operands.every((each) => isAlways(types.typeOf(each), isDate))) return;
      if (meansIdentity(node)) return;
      const mayBeAbsent = operands.some((each) =>
        possibleValues(types, each).types.some(isNullishType),
      );
      context.report({
        node,
        messageId: 'dates',
        data: {
          operator: node.operator,
          left: excerpt(sourceCode, node.left),
          right: excerpt(sourceCode, node.right),
        },
        suggest: mayBeAbsent ? [] : [{ messageId: 'compareTimes', fix: compareTimes(operands) }],
      });
    }

    return {
      BinaryExpression(node) {
        if (ORDERINGS.has(node.operator)) checkOrdering(node);
        else if (isEqualityTest(node)) checkEquality(node);
      },
      CallExpression(call) {
        const [sought] = call.arguments;
        const method = sought && calledMethodOf(sourceCode, call);
        if (!method || !mayBeSearch(method.name) || !isNewObject(sourceCode, sought)) return;
        const receiver = types.typeOf(method.receiver);
        if (!isAlways(receiver, (type) => searchesByIdentity(type, method.name))) return;
        const data = { method: method.name, code: excerpt(sourceCode, sought) };
        context.report({ node: call, messageId: 'freshObject', data });
      },
    };
  },
});
