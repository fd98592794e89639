import type { AST } from '@eslint-community/regexpp';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { writtenUnitOf } from '../units';
import type { ElementRead } from './element-read';
import { listCopiedBy } from './length-bounds';
import { isAlways, listCallOf, turnOf } from './list-calls';
import { originsOf, ownerOfMember } from './origins';
import { type GroupPresence, patternOf, presenceOfGroup } from './patterns';

/**
 * For a read of a group of a match, what its patterns say of that group; `unknown` stands for a
 * pattern that is out of sight. Undefined for any other read.
 */
export function groupReadBy(
  types: Types,
  { collection, key, isList }: ElementRead,
): (GroupPresence | 'unknown')[] | undefined {
  const matches = originsOf(types, collection).flatMap((origin) =>
    isList ? [origin] : matchesHolding(types, origin),
  );
  const patterns = matches.map((match) => patternMatchedBy(types, match));
  if (!patterns.some(Boolean)) {
    const isMatch =
      isList && isAlways(types, collection, ({ symbol }) => symbol?.name === 'RegExpExecArray');
    return isMatch ? ['unknown'] : undefined;
  }
  const name = typeof key === 'string' ? key : writtenUnitOf(types, key)?.value;
  return patterns.map((pattern) =>
    pattern && name !== undefined ? presenceOfGroup(pattern, String(name)) : 'unknown',
  );
}

/** The matches whose `groups` this is. */
function matchesHolding(types: Types, origin: TSESTree.Node): TSESTree.Node[] {
  const match = ownerOfMember(origin, 'groups');
  return match ? originsOf(types, match) : [origin];
}

function patternMatchedBy(types: Types, match: TSESTree.Node): AST.RegExpLiteral | undefined {
  const turn = turnOf(types, match);
  if (turn?.part === 'element') {
    const [list, other] = originsOf(types, turn.list);
    const call =
      list && !other ? listCallOf(types, unwrap(listCopiedBy(types, list) ?? list)) : undefined;
    return call?.name === 'matchAll' && call.given[0] ? patternOf(types, call.given[0]) : undefined;
  }
  if (match.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const callee = unwrap(match.callee);
  if (callee.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(callee) === 'exec')
    return patternOf(types, callee.object);
  const call = listCallOf(types, match);
  const pattern =
    call?.name === 'match' && call.given[0] ? patternOf(types, call.given[0]) : undefined;
  // With the `g` flag, `match` gives all the matches and no groups.
  return pattern?.flags.global ? undefined : pattern;
}
