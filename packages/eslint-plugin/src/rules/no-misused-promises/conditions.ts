import {
  arrayPredicateOf,
  getTypes,
  isThenable,
  possibleTypes,
  possibleValues,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { calledMethodOf, excerpt } from '@veritype/type-utils/syntax';

import type { Context, FlagUnions } from './context';
import { promiseFromCalling } from './promise-sources';

/** Reports promises that are tested for truthiness, directly or as the result of a predicate. */
export function checkConditions(context: Context, flagUnions: FlagUnions): TSESLint.RuleListener {
  const { sourceCode } = context;
  const types = getTypes(context);
  const checkedOperators = new Set<TSESTree.Node>();

  function checkCondition(condition: TSESTree.Expression | null): void {
    const pending = [condition];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.type === AST_NODE_TYPES.LogicalExpression) {
        checkedOperators.add(node);
        pending.push(node.right, node.left);
      } else if (!isOperation(node)) {
        checkOperand(node);
      }
    }
  }

  function checkOperand(node: TSESTree.Expression): void {
    const type = types.typeOf(node);
    const alternatives = possibleTypes(type);
    if (!alternatives.some(isThenable)) return;
    // `if (cache[key])` asks whether there is a promise, though the compiler sees one for sure.
    const isAlways =
      alternatives.every(isThenable) && possibleValues(types, node).types.every(isThenable);
    const isFlagged =
      isAlways ||
      flagUnions === 'all' ||
      (flagUnions === 'strict' && isValueOrItsPromise(alternatives));
    if (!isFlagged) return;
    context.report({
      node,
      messageId: isAlways ? 'alwaysTruthy' : 'sometimesPromise',
      data: { code: excerpt(sourceCode, node), type: type.text },
    });
  }

  function checkTest({ test }: { test: TSESTree.Expression | null }): void {
    checkCondition(test);
  }

  return {
    ConditionalExpression: checkTest,
    DoWhileStatement: checkTest,
    ForStatement: checkTest,
    IfStatement: checkTest,
    WhileStatement: checkTest,
    UnaryExpression({ operator, argument }) {
      if (operator === '!') checkCondition(argument);
    },
    LogicalExpression(node) {
      if (checkedOperators.has(node) || node.operator === '??') return;
      // In `(ready && promise) || fallback` the promise is meant as the result.
      if (node.operator === '&&' || node.left.type !== AST_NODE_TYPES.LogicalExpression) {
        checkCondition(node.left);
      }
    },
    CallExpression(node) {
      const predicate = arrayPredicateOf(types, node);
      const promise = predicate && promiseFromCalling(types, predicate);
      if (!predicate || !promise) return;
      const data = { method: calledMethodOf(sourceCode, node)?.name, type: promise.text };
      context.report({ node: predicate, messageId: 'asyncPredicate', data });
    },
  };
}

function isOperation({ type }: TSESTree.Expression): boolean {
  return type === AST_NODE_TYPES.BinaryExpression || type === AST_NODE_TYPES.UnaryExpression;
}

/** Whether these make `T | Promise<T>`. */
function isValueOrItsPromise(alternatives: readonly Type[]): boolean {
  const plain = alternatives.filter((each) => !isThenable(each));
  const awaited = alternatives
    .filter(isThenable)
    .flatMap((each) => possibleTypes(each.awaited ?? each));
  const isAmong = (others: readonly Type[]) => (type: Type) =>
    others.some((other) => type.isAssignableTo(other) && other.isAssignableTo(type));
  return plain.every(isAmong(awaited)) && awaited.every(isAmong(plain));
}
