import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { forEachNode } from './traverse';

/**
 * A function with a body: a declaration, an expression or an arrow.
 *
 * @example
 * const arityOf = ({ params }: FunctionNode) => params.length;
 */
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/**
 * Whether the node is a function with a body.
 *
 * @example
 * const isAsync = isFunctionNode(node) && node.async;
 */
export function isFunctionNode(node: TSESTree.Node): node is FunctionNode {
  return (
    node.type === AST_NODE_TYPES.ArrowFunctionExpression ||
    node.type === AST_NODE_TYPES.FunctionDeclaration ||
    node.type === AST_NODE_TYPES.FunctionExpression
  );
}

/**
 * The innermost function around a node.
 *
 * @example
 * const isInGenerator = enclosingFunction(node)?.generator === true;
 */
export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  for (let at = node.parent; at; at = at.parent) if (isFunctionNode(at)) return at;
  return undefined;
}

/**
 * A function's own `return` statements, without those of the functions inside it.
 *
 * @example
 * const hasBareReturn = returnStatementsOf(sourceCode, fn).some(({ argument }) => !argument);
 */
export function returnStatementsOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  { body }: FunctionNode,
): TSESTree.ReturnStatement[] {
  const statements: TSESTree.ReturnStatement[] = [];
  forEachNode(sourceCode, body, (node) => {
    if (node.type === AST_NODE_TYPES.ReturnStatement) statements.push(node);
    return isFunctionNode(node) || node.type.endsWith('Expression') ? 'skip' : undefined;
  });
  return statements;
}

/**
 * The expressions that a function returns: an arrow's body, or those of its `return` statements.
 *
 * @example
 * const results = returnedExpressionsOf(sourceCode, fn).map((each) => types.typeOf(each));
 */
export function returnedExpressionsOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: FunctionNode,
): TSESTree.Expression[] {
  if (node.body.type !== AST_NODE_TYPES.BlockStatement) return [node.body];
  return returnStatementsOf(sourceCode, node).flatMap(({ argument }) => argument ?? []);
}

/**
 * The parameters that arguments meet: all but the `this` that only declares a type.
 *
 * @example
 * const [first] = runtimeParametersOf(fn); // `event` in `function (this: Button, event)`
 */
export function runtimeParametersOf({ params }: FunctionNode): TSESTree.Parameter[] {
  const [first] = params;
  return first?.type === AST_NODE_TYPES.Identifier && first.name === 'this'
    ? params.slice(1)
    : params;
}
