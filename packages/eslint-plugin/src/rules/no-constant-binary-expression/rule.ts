import {
  comparesFixedly,
  hasFixedTruthiness,
  isFixed,
  isNewObject,
  syntacticNullishness,
  syntacticTruthiness,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { claimCondition, isClaimedAbove } from '../../reported-conditions';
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

interface Finding {
  readonly operation: Operation;
  readonly operand: TSESTree.Node;
  readonly messageId: MessageId;
  readonly outcome?: string;
}

export default createRule<[{ checkRelationalComparisons?: boolean }], MessageId>({
  name: NAME,
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comparisons and short circuits that their syntax alone makes constant',
      preset: 'recommended',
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
    const findings: Finding[] = [];

    function shortCircuitFinding(operation: TSESTree.LogicalExpression): Finding | undefined {
      const { left: operand, operator } = operation;
      const finding = { operation, operand, messageId: 'constantLeft' } as const;
      if (operator === '??') {
        const isNullish = syntacticNullishness(sourceCode, operand);
        if (isNullish === undefined) return undefined;
        return { ...finding, outcome: `${isNullish ? 'always' : 'never'} null or undefined` };
      }
      if (!hasFixedTruthiness(sourceCode, operand)) return undefined;
      const isTruthy = syntacticTruthiness(sourceCode, operand);
      const outcome =
        isTruthy === undefined ? 'the same every time' : `always ${isTruthy ? 'truthy' : 'falsy'}`;
      return { ...finding, outcome };
    }

    function comparisonFinding(operation: TSESTree.BinaryExpression): Finding | undefined {
      const { left, operator, right } = operation;
      const constant = (operand: TSESTree.Node): Finding => ({
        operation,
        operand,
        messageId: 'constantComparison',
      });
      if (['<', '<=', '>', '>='].includes(operator)) {
        const isConstant =
          checkRelationalComparisons === true &&
          isFixed(sourceCode, left) &&
          isFixed(sourceCode, right);
        return isConstant ? constant(operation) : undefined;
      }
      if (!['==', '!=', '===', '!=='].includes(operator)) return undefined;
      const isStrict = operator.length === 3;
      if (comparesFixedly(sourceCode, right, left, isStrict)) return constant(right);
      if (comparesFixedly(sourceCode, left, right, isStrict)) return constant(left);
      // With `==`, a new object can still equal a primitive; and `(a = []) === a` holds.
      const created = [left, right].filter((side) => isNewObject(sourceCode, side));
      const [operand] = created;
      const isNamed = operand === left && left.type === AST_NODE_TYPES.AssignmentExpression;
      if (!operand || (created.length === 1 && (!isStrict || (isNamed && isNameIn(left, right)))))
        return undefined;
      return { operation, operand, messageId: 'newObject' };
    }

    function isNameIn(assignment: TSESTree.Node, other: TSESTree.Node): boolean {
      return (
        'left' in assignment && sourceCode.getText(assignment.left) === sourceCode.getText(other)
      );
    }

    function record(finding: Finding | undefined): void {
      if (!finding) return;
      findings.push(finding);
      claimCondition(sourceCode, NAME, finding.operation);
    }

    function report({ operation, operand, messageId, outcome }: Finding): void {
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
        outcome,
        hint,
      };
      context.report({ node: operand, messageId, data });
    }

    return {
      LogicalExpression(node) {
        record(shortCircuitFinding(node));
      },
      BinaryExpression(node) {
        record(comparisonFinding(node));
      },
      'Program:exit'() {
        for (const finding of findings) {
          const spot = finding.messageId === 'constantLeft' ? finding.operand : finding.operation;
          if (!isClaimedAbove(sourceCode, NAME, spot)) report(finding);
        }
      },
    };
  },
});
