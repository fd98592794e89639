import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import type { Types } from '../../engine/types';
import { referencePath } from '../../syntax/same-reference';
import { couldChange, runsUnknownCode } from '../effects';
import { flowBefore } from '../flow/flow-graph';
import { type Effect, type FlowNode, subjectOf, walkBack, type Write } from '../flow/flow-node';
import { narrowersBefore } from '../flow/narrowers';
import { Guards } from '../guards';
import { declaredAlternatives, readOf } from '../member-reads';
import type { Sharing } from '../sharing';
import { alternativesOf } from '../type-facts';
import type { HiddenValue } from './hidden-value';

type Change = Effect | Write;

/** What a variable can be because its narrowing has gone stale. */
export function staleValuesOfVariable(
  types: Types,
  name: TSESTree.Identifier,
  sharing: Sharing,
): HiddenValue[] {
  if (sharing === 'private') return [];
  const declared = (): readonly Type[] =>
    alternativesOf(types.symbolOf(name)?.resolved.type ?? types.checker.intrinsic('unknown'));
  if (sharing === 'volatile') {
    const reason = `another function assigns \`${name.name}\``;
    return declared().map((type) => ({ type, reason }));
  }
  const changes = (step: Change): boolean =>
    (sharing === 'shared' || types.symbolOf(name)?.resolved.isReadonly === false) &&
    runsUnknownCode(types, step);
  return valuesAfterChange(types, name, changes, declared);
}

/** What a member can be because its narrowing has gone stale. */
export function staleValuesOfMember(
  types: Types,
  member: TSESTree.MemberExpression,
): HiddenValue[] {
  return valuesAfterChange(
    types,
    member,
    (step) => couldChange(types, step, member),
    () => declaredAlternatives(types, readOf(types, member)),
  );
}

/**
 * The declared alternatives that a change can bring back: one that lies between something that
 * narrowed the reference and this read, and is not followed by a check that rules them out again.
 */
function valuesAfterChange(
  types: Types,
  reference: TSESTree.Node,
  changes: (step: Change) => boolean,
  declared: () => readonly Type[],
): HiddenValue[] {
  const { sourceCode } = types;
  const path = referencePath(sourceCode, reference);
  const narrowers = narrowersBefore(sourceCode, reference);
  if (path === undefined || !narrowers) return [];

  const guards = new Guards(types, path);
  const isOwnWrite = (step: FlowNode): boolean =>
    step.kind === 'write' && referencePath(sourceCode, step.target) === path;
  const lastChanges = new Map<Change, Set<Type>>();
  const subsets = new Subsets();
  walkBack(flowBefore(sourceCode, reference), subsets.of(declared()), (step, alive) => {
    if (step.kind === 'start' || isOwnWrite(step)) return undefined;
    const kept = step.kind === 'write' ? alive : subsets.of(guards.survivors(step, alive));
    if (kept.length === 0) return undefined;
    if ((step.kind !== 'effect' && step.kind !== 'write') || !changes(step)) return kept;
    lastChanges.set(step, new Set([...(lastChanges.get(step) ?? []), ...kept]));
    return undefined;
  });

  const narrows = (step: FlowNode): boolean => isOwnWrite(step) || narrowers.has(subjectOf(step));
  return [...lastChanges]
    .filter(([change]) => comesAfter(change, narrows))
    .flatMap(([change, alive]) => {
      const { line } = (change.kind === 'write' ? change.target : change.node).loc.start;
      const reason = `it can change on line ${String(line)}, after it was narrowed`;
      return [...alive].map((type) => ({ type, reason }));
    });
}

function comesAfter(change: Change, matches: (step: FlowNode) => boolean): boolean {
  const found: FlowNode[] = [];
  walkBack(change.previous, true, (step) => {
    if (found.length === 0 && matches(step)) found.push(step);
    return found.length === 0 || undefined;
  });
  return found.length > 0;
}

/** Gives equal lists of types one identity, so that a walk knows when it has been in a state. */
class Subsets {
  readonly #known = new Map<string, readonly Type[]>();

  of(types: readonly Type[]): readonly Type[] {
    const key = types.map(({ id }) => id).join();
    const known = this.#known.get(key) ?? types;
    this.#known.set(key, known);
    return known;
  }
}
