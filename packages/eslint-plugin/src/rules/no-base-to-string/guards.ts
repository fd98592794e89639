import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isEqualityTest, isSameReference, nullishComparisonOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Whether the tests on the way to a value show that it is no object. The compiler cannot say so:
 * what is left of `unknown` after `typeof value !== 'object'` is `{} | undefined`.
 */
export function isTestedToBeNoObject(sourceCode: SourceCode, value: TSESTree.Node): boolean {
  const isValue = (node: TSESTree.Node): boolean => isSameReference(sourceCode, node, value);
  const isTypeof = (node: TSESTree.Node): boolean =>
    node.type === AST_NODE_TYPES.UnaryExpression &&
    node.operator === 'typeof' &&
    isValue(node.argument);

  function rulesOut(test: TSESTree.Node, outcome: boolean): boolean {
    if (test.type === AST_NODE_TYPES.UnaryExpression) {
      return test.operator === '!' && rulesOut(test.argument, !outcome);
    }
    if (test.type === AST_NODE_TYPES.LogicalExpression) {
      const sides = [test.left, test.right].map((side) => rulesOut(side, outcome));
      const areBothKnown = test.operator === (outcome ? '&&' : '||');
      return areBothKnown ? sides.includes(true) : !sides.includes(false);
    }
    if (!isEqualityTest(test)) return !outcome && isValue(test);
    const sides = [test.left, test.right];
    if (test.operator.startsWith('=') !== outcome)
      return sides.some(isTypeof) && sides.some(isObjectTag);
    const subject = nullishComparisonOf(sourceCode, test)?.subject;
    return subject !== undefined && isValue(subject);
  }

  function leavesOnObject(statement: TSESTree.Node): boolean {
    if (statement.type === AST_NODE_TYPES.SwitchStatement) return takesObjectAway(statement);
    if (statement.type !== AST_NODE_TYPES.IfStatement || !leaves(statement.consequent))
      return false;
    const { test, alternate } = statement;
    return rulesOut(test, false) || (alternate !== null && leavesOnObject(alternate));
  }

  function takesObjectAway(
    { discriminant, cases }: TSESTree.SwitchStatement,
    from?: TSESTree.Node,
  ): boolean {
    const start = cases.findIndex(({ test }) => test && isObjectTag(test));
    const taken = cases.slice(start).find(({ consequent }) => consequent.length > 0);
    if (!isTypeof(discriminant) || start === -1 || !taken || taken === from) return false;
    const last = taken.consequent.at(-1);
    return !!last && leaves(last, from !== undefined);
  }

  for (let at = value; at.parent; at = at.parent) {
    const { parent } = at;
    switch (parent.type) {
      case AST_NODE_TYPES.ConditionalExpression:
      case AST_NODE_TYPES.IfStatement:
        if (at !== parent.test && rulesOut(parent.test, at === parent.consequent)) return true;
        break;
      case AST_NODE_TYPES.LogicalExpression:
        if (at === parent.right && rulesOut(parent.left, parent.operator === '&&')) return true;
        break;
      case AST_NODE_TYPES.SwitchStatement:
        if (takesObjectAway(parent, at)) return true;
        break;
      case AST_NODE_TYPES.BlockStatement:
      case AST_NODE_TYPES.Program:
        if (parent.body.some((each) => each.range[1] <= at.range[0] && leavesOnObject(each)))
          return true;
        break;
      default:
    }
  }
  return false;
}

function isObjectTag(node: TSESTree.Node): boolean {
  return node.type === AST_NODE_TYPES.Literal && node.value === 'object';
}

function leaves(statement: TSESTree.Node, countsBreak = true): boolean {
  const last = statement.type === AST_NODE_TYPES.BlockStatement && statement.body.at(-1);
  if (last) return leaves(last, countsBreak);
  return (
    statement.type === AST_NODE_TYPES.ReturnStatement ||
    statement.type === AST_NODE_TYPES.ThrowStatement ||
    statement.type === AST_NODE_TYPES.ContinueStatement ||
    (statement.type === AST_NODE_TYPES.BreakStatement && countsBreak)
  );
}
