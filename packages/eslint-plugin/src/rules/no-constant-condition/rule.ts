import { constantOperationOf, isConstantTest, syntacticTruthiness } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, isFunctionNode, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Loop = TSESTree.DoWhileStatement | TSESTree.ForStatement | TSESTree.WhileStatement;
type Options = [
  {
    checkBinaryExpressions?: boolean;
    checkLoops?: boolean | 'all' | 'allExceptWhileTrue' | 'none';
  },
];

/** Every preset also has `no-constant-binary-expression`. */
const WITHOUT_DOUBLES: Options = [{ checkBinaryExpressions: false }];

export default createRule<Options, 'constant' | 'loneOperand'>({
  name: 'no-constant-condition',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow conditions that their syntax alone makes constant',
      preset: 'recommended',
      recommendedOptions: WITHOUT_DOUBLES,
      strictOptions: WITHOUT_DOUBLES,
      allOptions: WITHOUT_DOUBLES,
      likelyBugsOptions: [{ checkLoops: 'none' }],
      replaces: 'no-constant-condition',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkBinaryExpressions: {
            type: 'boolean',
            description: 'Report a test in which `no-constant-binary-expression` finds something.',
          },
          checkLoops: {
            description: 'Which loops have their test checked.',
            oneOf: [
              { type: 'boolean' },
              { type: 'string', enum: ['all', 'allExceptWhileTrue', 'none'] },
            ],
          },
        },
      },
    ],
    defaultOptions: [{ checkBinaryExpressions: true, checkLoops: 'allExceptWhileTrue' }],
    messages: {
      constant:
        '`{{code}}` is {{outcome}}, so this condition decides nothing. Test a value that can vary, or remove it.',
      loneOperand:
        '`{{code}}` is {{outcome}}, because `{{operand}}` stands alone after `{{operator}}`. Did you mean to compare it as well?',
    },
  },
  create(context, [{ checkBinaryExpressions, checkLoops }]) {
    const { sourceCode } = context;
    const constantTests = new Set<TSESTree.Node>();

    function check({ test }: { test: TSESTree.Expression | null }): void {
      if (!test || !isConstantTest(sourceCode, test)) return;
      if (checkBinaryExpressions || !hasConstantOperation(test)) constantTests.add(test);
    }

    /** Whether `no-constant-binary-expression` reports a part of the test by default. */
    function hasConstantOperation(test: TSESTree.Node): boolean {
      const node = unwrap(test);
      if (node.type === AST_NODE_TYPES.UnaryExpression) return hasConstantOperation(node.argument);
      const isOperation =
        node.type === AST_NODE_TYPES.BinaryExpression ||
        node.type === AST_NODE_TYPES.LogicalExpression;
      if (!isOperation) return false;
      const kind = constantOperationOf(sourceCode, node)?.kind ?? 'range';
      return kind !== 'range' || [node.left, node.right].some(hasConstantOperation);
    }

    function checkLoop(loop: Loop): void {
      if (checkLoops === false || checkLoops === 'none') return;
      const isWhileTrue =
        loop.type === AST_NODE_TYPES.WhileStatement &&
        loop.test.type === AST_NODE_TYPES.Literal &&
        loop.test.value === true;
      if (!isWhileTrue || checkLoops !== 'allExceptWhileTrue') check(loop);
    }

    /** An endless loop that yields is an endless sequence, which its consumer ends. */
    function excuseLoopsAround(node: TSESTree.Node): void {
      for (let at = node; at.parent && !isFunctionNode(at.parent); at = at.parent) {
        const { parent } = at;
        if (isLoop(parent) && parent.test && !('init' in parent && parent.init === at))
          constantTests.delete(parent.test);
      }
    }

    function report(test: TSESTree.Node): void {
      const isTruthy = syntacticTruthiness(sourceCode, test);
      const outcome =
        isTruthy === undefined ? 'the same every time' : `always ${isTruthy ? 'truthy' : 'falsy'}`;
      const data = { code: excerpt(sourceCode, test), outcome };
      if (test.type === AST_NODE_TYPES.LogicalExpression && isHalfAComparison(test)) {
        const operands = { operand: excerpt(sourceCode, test.right), operator: test.operator };
        context.report({ node: test, messageId: 'loneOperand', data: { ...data, ...operands } });
      } else context.report({ node: test, messageId: 'constant', data });
    }

    return {
      ConditionalExpression: check,
      IfStatement: check,
      DoWhileStatement: checkLoop,
      ForStatement: checkLoop,
      WhileStatement: checkLoop,
      YieldExpression: excuseLoopsAround,
      'Program:exit'() {
        for (const test of constantTests) report(test);
      },
    };
  },
});

function isLoop(node: TSESTree.Node): node is Loop {
  return (
    node.type === AST_NODE_TYPES.DoWhileStatement ||
    node.type === AST_NODE_TYPES.ForStatement ||
    node.type === AST_NODE_TYPES.WhileStatement
  );
}

/** `a === 'x' || 'y'` */
function isHalfAComparison({ left, right }: TSESTree.LogicalExpression): boolean {
  return (
    left.type === AST_NODE_TYPES.BinaryExpression &&
    /^[=!]=/.test(left.operator) &&
    right.type === AST_NODE_TYPES.Literal
  );
}
