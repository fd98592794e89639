import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

/**
 * Whether the node has the same value at run time as the expression inside it.
 *
 * @example
 * const inner = isWrapper(node) ? node.expression : node;
 */
export function isWrapper(node: TSESTree.Node): node is Wrapper {
  switch (node.type) {
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSInstantiationExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      return true;
    default:
      return false;
  }
}

/**
 * The expression inside any `as`, `satisfies`, `!`, `<T>` and optional chain wrappers.
 *
 * @example
 * unwrap(node); // `rows`, for `(rows as Row[])!`
 */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/**
 * The outermost wrapper around an expression, or the expression itself.
 *
 * @example
 * const user = outermostWrapper(node).parent;
 */
export function outermostWrapper(node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent) && outer.parent.expression === outer) {
    outer = outer.parent;
  }
  return outer;
}
