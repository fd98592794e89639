import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { BoundsProver } from './bounds-prover';
import { type Caution, Changes } from './changes';
import { elementBoundTo, type ElementRead, elementReadBy, indexOf } from './element-read';
import { EntryProver } from './entries';
import { groupReadBy } from './groups';
import { hasFirstPart, sizeAllottedBy } from './length-bounds';
import { isAlways, isText, listCallOf } from './list-calls';
import { mutationsOf } from './mutations';
import { isWhole } from './number-bounds';
import { initializerOfField, originsOf, originsOfLength } from './origins';
import { patternOf, presenceOfGroup } from './patterns';
import { lengthOf, plus, subtract, type Sum } from './sums';

/** The claim that an index is not past the end of its list. */
export function upperClaimOf(types: Types, { collection }: ElementRead, index: Sum): Sum {
  return plus(subtract(lengthOf(types, collection), index), -1);
}

/** `unknown` means that a limit was reached. */
export function presenceOf(types: Types, read: ElementRead, caution: Caution): 'present' | 'unchecked' | 'unknown' {
  const changes = new Changes(types, caution);
  // The length of a match counts the groups that took no part in it.
  const group = groupReadBy(types, read);
  const isIntact = (): boolean => mutationsOf(types.sourceCode, read.collection).every(({ kind }) => kind === 'replace');
  if (group?.every((each) => each === 'required') && isIntact()) return 'present';
  const bounds = new BoundsProver(changes);
  const index = group ? undefined : indexOf(types, read);
  const isInBounds =
    index !== undefined &&
    (!changes.isCertain || isWhole(types, index)) &&
    bounds.proves(upperClaimOf(types, read, index), read.step) &&
    bounds.proves(index, read.step);
  if (isInBounds && !(changes.isCertain && mayHaveHoles(types, read.collection))) return 'present';
  if (read.key === '0' && !changes.isCertain && isSplit(types, read.collection) && isIntact()) return 'present';
  const entries = new EntryProver(changes);
  if (entries.proves(read, read.step)) return 'present';
  return bounds.hasGivenUp || entries.hasGivenUp ? 'unknown' : 'unchecked';
}

function isSplit(types: Types, list: TSESTree.Node): boolean {
  const calls = originsOf(types, list).map((origin) => listCallOf(types, origin));
  return calls.length > 0 && calls.every((call) => call && hasFirstPart(types, call));
}

/** Whether the file shows a way for the list to lack an element within its length. */
function mayHaveHoles(types: Types, list: TSESTree.Node): boolean {
  const isSparse = (origin: TSESTree.Node): boolean =>
    sizeAllottedBy(types, origin) !== undefined ||
    origin.type === AST_NODE_TYPES.ObjectExpression ||
    (origin.type === AST_NODE_TYPES.ArrayExpression && origin.elements.includes(null)) ||
    // The groups of a separator are among the parts, whether they took part or not.
    splitsAtGroups(types, origin) ||
    /^RegExp(Exec|Match)Array$/.test(types.typeOf(origin).nonNullable.symbol?.name ?? '');
  const origins = originsOfLength(types, initializerOfField(types, list) ?? list);
  return (
    origins.some(isSparse) ||
    [list, ...origins].some((each) => mutationsOf(types.sourceCode, each).some(({ kind }) => kind === 'store'))
  );
}

function splitsAtGroups(types: Types, node: TSESTree.Node): boolean {
  const call = listCallOf(types, node);
  const [separator] = call?.name === 'split' ? call.given : [];
  if (!separator || isAlways(types, separator, isText)) return false;
  const pattern = patternOf(types, separator);
  return !pattern || presenceOfGroup(pattern, '1') !== 'absent';
}

/** Whether a member, or a name in a pattern, reads an element that is certain to be there. */
export function isCertainElement(types: Types, node: TSESTree.Node): boolean {
  const read = node.type === AST_NODE_TYPES.MemberExpression ? elementReadBy(types, node) : elementBoundTo(types, node);
  return read !== undefined && presenceOf(types, read, 'anything') === 'present';
}
