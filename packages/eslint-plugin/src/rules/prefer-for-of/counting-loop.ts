import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

interface CountingLoop {
  readonly index: TSESLint.Scope.Variable;
  readonly list: TSESTree.Expression;
}

/** The parts of `for (let index = 0; index < list.length; index++)`. */
export function countingLoopOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  { init, test, update }: TSESTree.ForStatement,
): CountingLoop | undefined {
  if (init?.type !== AST_NODE_TYPES.VariableDeclaration || init.kind === 'const') return undefined;
  const [declarator, other] = init.declarations;
  const [index] = sourceCode.getDeclaredVariables(init);
  if (other || !index || !isNumber(declarator?.init, 0)) return undefined;

  if (test?.type !== AST_NODE_TYPES.BinaryExpression || test.operator !== '<') return undefined;
  const { left, right } = test;
  if (right.type !== AST_NODE_TYPES.MemberExpression || staticKeyOf(right) !== 'length') {
    return undefined;
  }
  return isName(left, index.name) && addsOne(update, index.name)
    ? { index, list: right.object }
    : undefined;
}

function addsOne(node: TSESTree.Node | null, name: string): boolean {
  if (node?.type === AST_NODE_TYPES.UpdateExpression) {
    return node.operator === '++' && isName(node.argument, name);
  }
  if (node?.type !== AST_NODE_TYPES.AssignmentExpression || !isName(node.left, name)) return false;
  const { operator, right: value } = node;
  if (operator === '+=') return isNumber(value, 1);
  if (operator !== '=' || value.type !== AST_NODE_TYPES.BinaryExpression) return false;
  const terms = [value.left, value.right];
  return (
    value.operator === '+' &&
    terms.some((each) => isName(each, name)) &&
    terms.some((each) => isNumber(each, 1))
  );
}

function isName(node: TSESTree.Node, name: string): boolean {
  return node.type === AST_NODE_TYPES.Identifier && node.name === name;
}

function isNumber(node: TSESTree.Node | null | undefined, value: number): boolean {
  return node?.type === AST_NODE_TYPES.Literal && node.value === value;
}
