import {
  includesThenable,
  possibleCallSignatures,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isFunctionNode,
  returnedExpressionsOf,
  valueBranchesOf,
} from '@veritype/type-utils/syntax';

/** The promise that calling a value of this type can give. */
export function promiseFrom(callable: Type): Type | undefined {
  return possibleCallSignatures(callable)
    .map(({ returnType }) => returnType)
    .find(includesThenable);
}

/**
 * The promise that calling an expression's value can give. Branches are judged one by one, because
 * the compiler folds `() => Promise<void>` into a `() => void` beside it.
 */
export function promiseFromCalling(types: Types, node: TSESTree.Expression): Type | undefined {
  for (const outcome of valueBranchesOf(node)) {
    const promise = mayReturnPromise(types, outcome)
      ? promiseFrom(types.typeOf(outcome))
      : undefined;
    if (promise) return promise;
  }
  return undefined;
}

function mayReturnPromise(types: Types, node: TSESTree.Node): boolean {
  if (isFunctionNode(node)) {
    if (node.generator || node.async) return !node.generator;
    const results = node.returnType
      ? [node.returnType]
      : returnedExpressionsOf(types.sourceCode, node);
    return results.some((result) => includesThenable(types.typeOf(result)));
  }
  switch (node.type) {
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.BinaryExpression:
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.JSXElement:
    case AST_NODE_TYPES.JSXFragment:
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.ObjectExpression:
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.UnaryExpression:
    case AST_NODE_TYPES.UpdateExpression:
      return false;
    default:
      return true;
  }
}
