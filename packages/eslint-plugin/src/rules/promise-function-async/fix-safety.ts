import {
  implementationOf,
  isNothingToAwait,
  mayEvaluateTo,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  forEachNode,
  type FunctionNode,
  globalNamedBy,
  isFunctionNode,
  returnedExpressionsOf,
  staticKeyOf,
  unwrap,
} from '@veritype/type-utils/syntax';

const MAX_CALL_DEPTH = 2;

/** Each of these can throw, or runs code that is out of view. */
const MAY_THROW = new Set([
  AST_NODE_TYPES.ArrayPattern,
  AST_NODE_TYPES.ClassBody,
  AST_NODE_TYPES.ForOfStatement,
  AST_NODE_TYPES.JSXElement,
  AST_NODE_TYPES.ObjectPattern,
  AST_NODE_TYPES.SpreadElement,
  AST_NODE_TYPES.TaggedTemplateExpression,
  AST_NODE_TYPES.ThrowStatement,
]);

/**
 * Whether a function already acts as an async one does: it cannot throw, and each call gives a new
 * promise that nothing else has seen.
 */
export function actsAsAsync(types: Types, node: FunctionNode, depth = 0): boolean {
  const isNew = (value: TSESTree.Node): boolean => {
    const inner = unwrap(value);
    if (inner.type === AST_NODE_TYPES.ConditionalExpression) {
      return isNew(inner.consequent) && isNew(inner.alternate);
    }
    return inner.type === AST_NODE_TYPES.Literal || makesPromise(types, inner, depth);
  };
  if (!returnedExpressionsOf(types.sourceCode, node).every(isNew)) return false;

  let canThrow = false;
  for (const part of [...node.params, node.body]) {
    forEachNode(types.sourceCode, part, (each) => {
      canThrow ||= mayThrow(types, each, depth);
      return canThrow || isFunctionNode(each) ? 'skip' : undefined;
    });
  }
  return !canThrow;
}

function mayThrow(types: Types, node: TSESTree.Node, depth: number): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression:
      return !makesPromise(types, node, depth);
    case AST_NODE_TYPES.BinaryExpression:
      // `in` throws on a primitive, and a bigint cannot be divided by zero.
      return node.operator === 'in' || types.typeOf(node).kind === 'bigint';
    case AST_NODE_TYPES.MemberExpression: {
      const member = types.symbolOf(node);
      if (member?.is('Accessor') && !member.isBuiltIn) return true;
      const object = unwrap(node.object);
      const isThere =
        node.optional ||
        object.type === AST_NODE_TYPES.ThisExpression ||
        globalNamedBy(types.sourceCode, object, ['Promise']) !== undefined;
      return (
        !isThere &&
        (mayEvaluateTo(types, object, 'undefined') || mayEvaluateTo(types, object, 'null'))
      );
    }
    default:
      return MAY_THROW.has(node.type);
  }
}

/** Whether the node gives a new promise, and reports a failure only through that. */
function makesPromise(types: Types, node: TSESTree.Node, depth: number): boolean {
  if (node.type === AST_NODE_TYPES.ImportExpression) return true;
  if (node.type === AST_NODE_TYPES.NewExpression) return isSelfContainedPromise(types, node);
  if (node.type !== AST_NODE_TYPES.CallExpression) return false;
  const { callee } = node;
  if (isFunctionNode(callee)) return callee.async && !callee.generator;
  const symbol = types.symbolOf(callee);
  if (symbol?.isBuiltIn) return isPlatformPromise(types, node);

  const implementation = symbol && implementationOf(symbol);
  if (!implementation || implementation.child('asteriskToken')) return false;
  // A decorator can put any function in a method's place, such as one that caches the promise.
  if (implementation.children('modifiers').some(({ kind }) => kind === 'Decorator')) return false;
  if (implementation.hasModifier('Async')) return true;
  const local = depth < MAX_CALL_DEPTH ? types.nodeOf(implementation) : undefined;
  return local !== undefined && isFunctionNode(local) && actsAsAsync(types, local, depth + 1);
}

/** `Promise.all(…)`, `promise.then(…)`, `fetch(…)` and the like, but not `cache.get(key)`. */
function isPlatformPromise(types: Types, call: TSESTree.CallExpression): boolean {
  const written = types.signatureOf(call)?.declaration?.child('type');
  if (!written?.text.startsWith('Promise<')) return false;
  const { callee, arguments: values } = call;
  // `Promise.resolve` hands a promise back as it is.
  const resolves =
    callee.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(callee) === 'resolve';
  return (
    !resolves ||
    values.every(
      (each) => each.type !== AST_NODE_TYPES.SpreadElement && isNothingToAwait(types, each),
    )
  );
}

/** A `resolve` that is stored makes a lock or a queue, which counts on the order of its waiters. */
function isSelfContainedPromise(
  { sourceCode }: Types,
  { callee, arguments: [executor] }: TSESTree.NewExpression,
): boolean {
  if (!globalNamedBy(sourceCode, callee, ['Promise']) || !executor) return false;
  return (
    isFunctionNode(executor) &&
    sourceCode
      .getDeclaredVariables(executor)
      .flatMap(({ references }) => references)
      .every(
        ({ identifier, identifier: { parent } }) =>
          parent.type === AST_NODE_TYPES.CallExpression &&
          (parent.callee === identifier ||
            globalNamedBy(sourceCode, parent.callee, ['setImmediate', 'setTimeout'])),
      )
  );
}
