import type { TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { BoundsProver } from './bounds-prover';
import { type Caution, Changes } from './changes';
import { type ElementRead, indexOf } from './element-read';
import { EntryProver } from './entries';
import { groupReadBy } from './groups';
import { hasFirstPart } from './length-bounds';
import { listCallOf } from './list-calls';
import { mutationsOf } from './mutations';
import { isWhole } from './number-bounds';
import { originsOf } from './origins';
import { lengthOf, plus, subtract, type Sum } from './sums';

/** The claim that an index is not past the end of its list. */
export function upperClaimOf(types: Types, { collection }: ElementRead, index: Sum): Sum {
  return plus(subtract(lengthOf(types, collection), index), -1);
}

/** `unknown` means that a limit was reached. */
export function presenceOf(
  types: Types,
  read: ElementRead,
  caution: Caution,
): 'present' | 'unchecked' | 'unknown' {
  const changes = new Changes(types, caution);
  // The length of a match counts the groups that took no part in it.
  const group = groupReadBy(types, read);
  const isIntact = (): boolean =>
    mutationsOf(types.sourceCode, read.collection).every(({ kind }) => kind === 'replace');
  if (group?.every((each) => each === 'required') && isIntact()) return 'present';
  const bounds = new BoundsProver(changes);
  const index = group ? undefined : indexOf(types, read);
  const isInBounds =
    index !== undefined &&
    (!changes.isCertain || isWhole(types, index)) &&
    bounds.proves(upperClaimOf(types, read, index), read.step) &&
    bounds.proves(index, read.step);
  if (isInBounds) return 'present';
  if (read.key === '0' && !changes.isCertain && isSplit(types, read.collection) && isIntact())
    return 'present';
  const entries = new EntryProver(changes);
  if (entries.proves(read, read.step)) return 'present';
  return bounds.hasGivenUp || entries.hasGivenUp ? 'unknown' : 'unchecked';
}

function isSplit(types: Types, list: TSESTree.Node): boolean {
  const calls = originsOf(types, list).map((origin) => listCallOf(types, origin));
  return calls.length > 0 && calls.every((call) => call && hasFirstPart(types, call));
}
