import {
  expectedTypesOf,
  getTypes,
  includesThenable,
  isAsyncIterable,
  isThenable,
  iteratedTypes,
  possibleCallSignatures,
  possibleTypes,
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
      return valueBranchesOf(node).some((outcome) =>
        [outcome, unwrap(outcome)]
          .map((each) => types.typeOf(each))
          .some((type) => type.isError || includesThenable(type)),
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
      if (node.type === AST_NODE_TYPES.FunctionDeclaration) return false;
      const results = expectedTypesOf(types, node)
        .flatMap(possibleCallSignatures)
        .flatMap(({ returnType }) => returnType.unionMembers);
      return results.length > 0 && results.every(node.generator ? isAsyncIterable : isThenable);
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
      context.report({
        loc: functionHeadOf(sourceCode, node),
        messageId: node.generator ? 'nothingAwaitedInGenerator' : 'nothingAwaited',
        suggest: mustStayAsync(node)
          ? []
          : [{ messageId: 'removeAsync', fix: (fixer) => removeAsync(fixer, sourceCode, node) }],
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
