import type { TSESTree } from '@typescript-eslint/utils';

import { voidResultOf } from '../calls/void-result';
import type { Types } from '../engine/types';
import { isVoidLike } from '../kinds/possible-types';
import { canHoldThenable, includesThenable, isThenable } from '../kinds/promises';
import { unwrap } from '../syntax/unwrap';
import { possibleValues } from './possible-values';

/**
 * Whether an expression is surely no thenable, whatever an assertion or stale narrowing says.
 *
 * @example
 * if (isNothingToAwait(types, node)) context.report({ node, messageId: 'needless' });
 */
export function isNothingToAwait(types: Types, node: TSESTree.Expression): boolean {
  return (
    !canHoldThenable(types.checker, types.typeOf(node)) &&
    !includesThenable(types.typeOf(unwrap(node))) &&
    !possibleValues(types, node).types.some(isThenable) &&
    // An async function passes for a `() => void`.
    !(isVoidLike(types.typeOf(node)) && voidResultOf(types, node) === 'anything')
  );
}
