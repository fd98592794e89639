import {
  getTypes,
  includesThenable,
  isArrayOrTuple,
  isNothingToAwait,
  possibleTypes,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  addPrefix,
  enclosingFunction,
  excerpt,
  fixOrSuggest,
  isFunctionNode,
  removePrefix,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Mode = 'always' | 'error-handling-correctness-only' | 'in-try-catch' | 'never';
type Policy = 'await' | 'either' | 'noAwait';

/** A return is guarded when a `catch`, a `finally` or a disposal runs after it. */
const POLICIES: Record<Mode, { guarded: Policy; unguarded: Policy }> = {
  always: { guarded: 'await', unguarded: 'await' },
  'error-handling-correctness-only': { guarded: 'await', unguarded: 'either' },
  'in-try-catch': { guarded: 'await', unguarded: 'noAwait' },
  never: { guarded: 'noAwait', unguarded: 'noAwait' },
};

type MessageId =
  | 'addAwait'
  | 'escapesGuard'
  | 'missingAwait'
  | 'needlessAwait'
  | 'plainValue'
  | 'removeAwait'
  | 'removePlainAwait'
  | 'unwantedAwait';

export default createRule<[Mode], MessageId>({
  name: 'return-await',
  meta: {
    type: 'problem',
    docs: {
      description: 'Enforce when a returned promise is awaited',
      preset: 'strict',
      strictOptions: ['error-handling-correctness-only'],
      likelyBugsOptions: ['error-handling-correctness-only'],
      requiresTypeChecking: true,
      replaces: 'no-return-await',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: Object.keys(POLICIES),
        description: 'Where a returned promise must, and must not, be awaited.',
      },
    ],
    defaultOptions: ['in-try-catch'],
    messages: {
      escapesGuard:
        '`{{code}}` settles only after the {{guard}} is over: its type is `{{type}}`. Use `return await`.',
      missingAwait:
        '`{{code}}` is returned without `await`, which hides this function from stack traces: its type is `{{type}}`. Use `return await`.',
      needlessAwait:
        'No `catch`, `finally` or disposal here depends on waiting for `{{code}}`. Return the promise without `await`.',
      unwantedAwait:
        'The option `never` forbids awaiting `{{code}}` as it is returned. Await it in a statement of its own, or remove `await`.',
      plainValue:
        '`{{code}}` is not a promise, so there is nothing to wait for: its type is `{{type}}`. Remove `await`.',
      addAwait: 'Add `await`, so that the promise settles first.',
      removePlainAwait: 'Remove `await`.',
      removeAwait: 'Remove `await`, so that the promise settles after the {{guard}}.',
    },
  },
  create(context, [mode]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    /** The blocks and loops in which a `using` has been passed so far. */
    const disposingScopes = new Set<TSESTree.Node>();

    function guardOf(returned: TSESTree.Node): string | undefined {
      for (let at = returned; at.parent && !isFunctionNode(at.parent); at = at.parent) {
        const { parent } = at;
        if (disposingScopes.has(parent)) return 'scope of `using`';
        if (parent.type !== AST_NODE_TYPES.TryStatement) continue;
        if (at === parent.block || (at === parent.handler && parent.finalizer)) {
          return '`try` statement';
        }
      }
      return undefined;
    }

    /** Leaving a loop closes its iterator, which runs the `finally` of a generator. */
    function closesIterator(returned: TSESTree.Node): boolean {
      for (let at = returned.parent; at && !isFunctionNode(at); at = at.parent) {
        if (at.type !== AST_NODE_TYPES.ForOfStatement) continue;
        if (!possibleTypes(types.typeOf(at.right)).every(isArrayOrTuple)) return true;
      }
      return false;
    }

    function describe(node: TSESTree.Node, guard?: string): Record<string, unknown> {
      return { code: excerpt(sourceCode, node), type: types.typeOf(node).text, guard };
    }

    function checkAwaited(node: TSESTree.AwaitExpression, policy: Policy, guard?: string): void {
      const { argument } = node;
      const fix = removePrefix(sourceCode, node);
      if (isNothingToAwait(types, argument)) {
        // Without `await`, what the guard does runs at once, and not after the caller has gone on.
        const remedy = fixOrSuggest(guard === undefined, { messageId: 'removePlainAwait', fix });
        context.report({ node, messageId: 'plainValue', data: describe(argument), ...remedy });
      } else if (policy === 'noAwait' && includesThenable(types.typeOf(argument))) {
        const data = describe(argument, guard);
        if (guard === undefined) context.report({ node, messageId: 'needlessAwait', data, fix });
        else {
          const suggest = [{ messageId: 'removeAwait', data, fix } as const];
          context.report({ node, messageId: 'unwantedAwait', data, suggest });
        }
      }
    }

    function checkUnawaited(node: TSESTree.Expression, policy: Policy, guard?: string): void {
      if (policy !== 'await' || !includesThenable(types.typeOf(node))) return;
      const data = describe(node, guard);
      const fix = addPrefix(sourceCode, node, 'await');
      if (guard === undefined) context.report({ node, messageId: 'missingAwait', data, fix });
      else {
        const suggest = [{ messageId: 'addAwait', fix } as const];
        context.report({ node, messageId: 'escapesGuard', data, suggest });
      }
    }

    function checkReturned(returned: TSESTree.Expression): void {
      const owner = enclosingFunction(returned);
      if (!owner?.async) return;
      let guard = guardOf(returned);
      let policy = POLICIES[mode][guard === undefined ? 'unguarded' : 'guarded'];
      // Only the iterator knows whether it has something to release.
      if (guard === undefined && closesIterator(returned)) {
        guard = 'loop';
        if (mode !== 'always' && mode !== 'never') policy = 'either';
      }
      // An async generator awaits what it returns, inside the guard, so `await` changes nothing.
      if (owner.generator && guard !== undefined) {
        guard = undefined;
        if (mode !== 'always' && mode !== 'never') policy = 'either';
      }
      const pending = [returned];
      for (let node = pending.pop(); node; node = pending.pop()) {
        if (node.type === AST_NODE_TYPES.ConditionalExpression) {
          pending.push(node.alternate, node.consequent);
        } else if (node.type === AST_NODE_TYPES.AwaitExpression) checkAwaited(node, policy, guard);
        else checkUnawaited(node, policy, guard);
      }
    }

    return {
      ArrowFunctionExpression({ async, body }) {
        if (async && body.type !== AST_NODE_TYPES.BlockStatement) checkReturned(body);
      },
      ReturnStatement({ argument }) {
        if (argument) checkReturned(argument);
      },
      VariableDeclaration({ kind, parent }) {
        if (kind === 'using' || kind === 'await using') disposingScopes.add(parent);
      },
    };
  },
});
