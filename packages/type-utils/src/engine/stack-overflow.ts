import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { retireChecker } from './classic/foreign-program';
import { openedTypes, type TypedContext } from './get-types';
import { TypeService } from './service/type-service';

/** ESLint passes at most three values. To name them is faster than a rest parameter. */
type Listener = (first?: unknown, second?: unknown, third?: unknown) => void;

/**
 * A rule's listeners, made to outlast a type on which the classic compiler runs out of stack. The
 * rule then leaves that one node unchecked, and the user is told. No answer is made up, since any
 * could cause a false finding. Call it after `getTypes`.
 *
 * @example
 * const types = getTypes(context);
 * return survivingStackOverflow(context, { TSAsExpression: (node) => console.log(types.typeOf(node)) });
 */
export function survivingStackOverflow(
  context: TypedContext & { readonly id: string },
  listeners: TSESLint.RuleListener,
): TSESLint.RuleListener {
  const types = openedTypes(context);
  if (types?.checker.engine !== 'classic') return listeners;

  const guarded = Object.create(null) as Record<string, Listener>;
  for (const selector of Object.keys(listeners)) {
    const listener = listeners[selector] as Listener | undefined;
    if (!listener) continue;
    guarded[selector] = (first, second, third) => {
      try {
        listener(first, second, third);
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
        retireChecker(types.checker);
        const { line = 1, column = 0 } = [first, second, third].find(isNode)?.loc.start ?? {};
        TypeService.current.leftUnchecked(
          `${context.id} did not check ${types.fileName}:${String(line)}:${String(column + 1)}, because the classic compiler ran out of stack on the types there. Simplify the recursive type, or use TypeScript 7.`,
        );
      }
    };
  }
  return guarded;
}

/** V8 and JavaScriptCore throw a `RangeError`, and SpiderMonkey an `InternalError`. */
function isStackOverflow(error: unknown): boolean {
  return /^RangeError: Maximum call stack|^InternalError: too much recursion/.test(String(error));
}

function isNode(value: unknown): value is TSESTree.Node {
  return typeof value === 'object' && value !== null && 'loc' in value;
}
