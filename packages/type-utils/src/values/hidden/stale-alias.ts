import type { TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { couldChange } from '../effects';
import { flowBefore, flowOwnerOf } from '../flow/flow-graph';
import { walkBack } from '../flow/flow-node';
import { aliasesTestedBefore } from '../flow/narrowers';
import { declaredAlternatives, readOf } from '../member-reads';
import { type HiddenValue, lineOf } from './hidden-value';

/**
 * After `const wasOpen = socket.open`, the compiler lets a test of `wasOpen` narrow `socket.open`
 * however much later it comes.
 */
export function staleValuesThroughAlias(
  types: Types,
  member: TSESTree.MemberExpression,
): HiddenValue[] {
  const stale = aliasesTestedBefore(types.sourceCode, member).find((snapshot) =>
    canChangeSince(types, snapshot, member),
  );
  if (!stale) return [];
  const reason = `it can have changed since ${lineOf(stale)} read it`;
  return declaredAlternatives(types, readOf(types, member)).map((type) => ({ type, reason }));
}

function canChangeSince(
  types: Types,
  snapshot: TSESTree.Node,
  member: TSESTree.MemberExpression,
): boolean {
  const isInCallback = flowOwnerOf(snapshot) !== flowOwnerOf(member);
  let canChange = false;
  walkBack(flowBefore(types.sourceCode, member), true, (step) => {
    if (step.kind === 'write' && step.target.parent === snapshot.parent) return undefined;
    if (step.kind === 'start') canChange ||= isInCallback && couldChange(types, step, member);
    else if (step.kind === 'effect' || step.kind === 'write')
      canChange ||= couldChange(types, step, member);
    return !canChange || undefined;
  });
  return canChange;
}
