import type { TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { unwrap } from '../syntax/unwrap';
import { possibleValues } from '../values/verdicts';
import { includesThenable, isNeverThenable, isThenable } from './promises';

/** Whether an expression is surely no thenable, whatever an assertion or stale narrowing says. */
export function isNothingToAwait(types: Types, node: TSESTree.Expression): boolean {
  return (
    isNeverThenable(types.checker, types.typeOf(node)) &&
    !includesThenable(types.typeOf(unwrap(node))) &&
    !possibleValues(types, node).types.some(isThenable)
  );
}
