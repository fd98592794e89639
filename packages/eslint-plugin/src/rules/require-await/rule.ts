import {
  contractsOf,
  getTypes,
  includesThenable,
  isAsyncIterable,
  isThenable,
  isVoidLike,
  iteratedTypes,
  possibleCallSignatures,
  possibleTypes,
  type Type,
  voidResultOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  functionHeadOf,
  type FunctionNode,
  unwrap,
  valueBranchesOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { removeAsync } from './remove-async';

interface Body {
  hasAwait: boolean;
  /** What it returns or yields, which `async` awaits without being told to. */
  readonly results: TSESTree.Expression[];
  /** What it hands over to with `yield*`. */
  readonly delegates: TSESTree.Expression[];
}

export default createRule({
  name: 'require-await',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `async` on a function that waits for nothing',
      preset: 'recommended',
      requiresTypeChecking: true,
      replaces: 'require-await',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      nothingAwaited:
        'This function is `async`, but it has no `await` and returns no promise. Add the missing `await`, or remove `async`.',
      nothingAwaitedInGenerator:
        'This generator is `async`, but it has no `await` and yields no promise. Add the missing `await`, or remove `async`.',
      removeAsync: 'Remove `async`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const bodies: Body[] = [];

    function mayBePromise(node: TSESTree.Expression): boolean {
      return valueBranchesOf(node).some(
        (outcome) =>
          [outcome, unwrap(outcome)]
            .map((each) => types.typeOf(each))
            .some((type) => type.isError || includesThenable(type)) ||
          // An async function passes for a `() => void`.
          (isVoidLike(types.typeOf(outcome)) && voidResultOf(types, outcome) === 'anything'),
      );
    }

    function mayYieldPromises(delegate: TSESTree.Expression): boolean {
      const type = types.typeOf(delegate);
      return (
        possibleTypes(type).some((each) => each.kind === 'any' || isAsyncIterable(each)) ||
        iteratedTypes(type).some(includesThenable)
      );
    }

    function mustStayAsync(node: FunctionNode): boolean {
      const contracts = contractsOf(types, node);
      if (contracts.length === 0) return false;
      const own = possibleCallSignatures(types.typeOf(node))[0]?.returnType.awaited;
      const isAsync = node.generator ? isAsyncIterator : isThenable;
      const takesPlainResult = (wanted: Type): boolean =>
        !isAsync(wanted) &&
        (node.generator ||
          wanted.kind === 'void' ||
          own?.unionMembers.some((each) => each.isAssignableTo(wanted)) !== false);
      return contracts.some((signatures) => {
        const results = signatures.flatMap(({ returnType }) => returnType.unionMembers);
        return results.some(isAsync) && !results.some(takesPlainResult);
      });
    }

    function enter({ body }: FunctionNode): void {
      const results = body.type === AST_NODE_TYPES.BlockStatement ? [] : [body];
      bodies.push({ hasAwait: false, results, delegates: [] });
    }

    function exit(node: FunctionNode): void {
      const body = bodies.pop();
      if (!node.async || !body || body.hasAwait) return;
      if (node.body.type === AST_NODE_TYPES.BlockStatement && node.body.body.length === 0) return;
      if (body.results.some(mayBePromise) || body.delegates.some(mayYieldPromises)) return;
      if (mustStayAsync(node)) return;
      context.report({
        loc: functionHeadOf(sourceCode, node),
        messageId: node.generator ? 'nothingAwaitedInGenerator' : 'nothingAwaited',
        suggest: [
          { messageId: 'removeAsync', fix: (fixer) => removeAsync(fixer, sourceCode, node) },
        ],
      });
    }

    function noteAwait(): void {
      const body = bodies.at(-1);
      if (body) body.hasAwait = true;
    }

    return {
      ArrowFunctionExpression: enter,
      FunctionDeclaration: enter,
      FunctionExpression: enter,
      'ArrowFunctionExpression:exit': exit,
      'FunctionDeclaration:exit': exit,
      'FunctionExpression:exit': exit,
      AwaitExpression: noteAwait,
      ForOfStatement(node) {
        if (node.await) noteAwait();
      },
      VariableDeclaration({ kind }) {
        if (kind === 'await using') noteAwait();
      },
      ReturnStatement({ argument }) {
        if (argument) bodies.at(-1)?.results.push(argument);
      },
      YieldExpression({ argument, delegate }) {
        if (argument) bodies.at(-1)?.[delegate ? 'delegates' : 'results'].push(argument);
      },
    };
  },
});

function isAsyncIterator(type: Type): boolean {
  const next = type.property('next')?.type.callSignatures ?? [];
  return isAsyncIterable(type) || next.some(({ returnType }) => isThenable(returnType));
}
