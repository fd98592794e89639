import {
  constantOperationOf,
  guardedArgumentOf,
  isConstantTest,
  type Types,
  type Verdict,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isConditionOfParent, isInCondition, isWrapper } from '@veritype/type-utils/syntax';

import type { Options } from './options';

export interface Finding {
  readonly node: TSESTree.Node;
  readonly answer: Verdict;
  /** What the author seems to have got wrong, if the check looks like more than clutter. */
  readonly slip?: 'other' | 'promise';
}

/** Whether the options ask for a finding. */
export function isWanted(types: Types, options: Options, { node, answer, slip }: Finding): boolean {
  if (!options.checkSyntacticConstants && isLeftToConstantRules(types.sourceCode, node))
    return false;
  if (slip === 'promise' && !options.checkPromises && isLeftToPromiseRule(node)) return false;
  const { purpose } = answer;
  if (slip) return true;
  if (purpose === 'effect') return false;
  if (options.checkTypePredicates && isAsserted(types, node)) return true;
  if (purpose) return options.checkDefensiveCode === true;
  const { checkDeclared, checkProved } = options;
  if (checkDeclared === checkProved) return checkDeclared === 'all';
  return (answer.basis === 'proved' ? checkProved : checkDeclared) === 'all';
}

/** The operators that a constant operand makes constant with it. */
function enclosingTests(node: TSESTree.Node): TSESTree.Node[] {
  const tests = [node];
  for (let at = node.parent; at && isOperator(at); at = at.parent) tests.push(at);
  return tests;
}

function isOperator(node: TSESTree.Node): boolean {
  return (
    isWrapper(node) ||
    node.type === AST_NODE_TYPES.LogicalExpression ||
    (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '!')
  );
}

/** Whether `no-constant-binary-expression` or `no-constant-condition` reports it by default. */
function isLeftToConstantRules(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  return enclosingTests(node).some((test) => {
    const { parent } = test;
    if (test.type === AST_NODE_TYPES.BinaryExpression) {
      if ((constantOperationOf(sourceCode, test)?.kind ?? 'range') !== 'range') return true;
    }
    if (parent?.type === AST_NODE_TYPES.LogicalExpression)
      return parent.left === test && constantOperationOf(sourceCode, parent) !== undefined;
    const isWhileTrue =
      parent?.type === AST_NODE_TYPES.WhileStatement && sourceCode.getText(test) === 'true';
    return !isWhileTrue && isConditionOfParent(test) && isConstantTest(sourceCode, test);
  });
}

/** `no-misused-promises` does not look at `promise ||= …`, nor at `(a || promise) || b` as a value. */
function isLeftToPromiseRule(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.AssignmentExpression) return false;
  if (parent?.type !== AST_NODE_TYPES.LogicalExpression || parent.left === node) return true;
  const outer = parent.parent;
  return isInCondition(node) || !('operator' in outer && outer.operator === '||');
}

function isAsserted(types: Types, node: TSESTree.Node): boolean {
  const test = enclosingTests(node).at(-1);
  const call = test?.parent;
  return (
    call?.type === AST_NODE_TYPES.CallExpression &&
    guardedArgumentOf(types, call)?.argument === test
  );
}
