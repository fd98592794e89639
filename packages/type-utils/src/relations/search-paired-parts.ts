import type { Type } from '../engine/model/type';
import { MAX_PARTS_SEARCHED } from '../limits';
import type { PathStep } from './member-path';
import { pairKey } from './pair-walk';
import type { PartPair } from './part-pairs';

/**
 * What `searchPairedParts` looks for. A _value_ is one alternative of a source type, and a _view_
 * is an alternative of the target type that the value may be seen as.
 *
 * @example
 * const numbersAsText: PartSearch<string> = {
 *   faultsOfTypes: (source, target) =>
 *     primitiveOf(source) === 'number' && primitiveOf(target) === 'string' ? [source.text] : [],
 *   viewsOf: (source, target) => possibleTypes(source).map((value) => [value, possibleTypes(target)]),
 *   partsOf: (value, view) => pairedContents(value, view) ?? [],
 * };
 */
export interface PartSearch<Fault> {
  /** What is wrong with two types as a whole. If anything is, their parts are not searched. */
  faultsOfTypes?(source: Type, target: Type): readonly Fault[];
  /** The values that are worth a look, each with its views. One view without a fault clears it. */
  viewsOf(source: Type, target: Type): readonly (readonly [value: Type, views: readonly Type[]])[];
  /** What is wrong with seeing a value as one view. */
  faultsOfView?(value: Type, view: Type): readonly Fault[];
  /** Where the search goes on. */
  partsOf(value: Type, view: Type): Iterable<PartPair>;
}

/** Two types that meet, with the views of each of their values. */
interface Meeting<Fault> {
  readonly path: readonly PathStep[];
  readonly faults: readonly Fault[];
  readonly choices: readonly (readonly View<Fault>[])[];
}

interface View<Fault> {
  readonly value: Type;
  readonly view: Type;
  /** The shortest way to it. */
  readonly path: readonly PathStep[];
  readonly faults: readonly Fault[];
  readonly parts: Meeting<Fault>[];
}

/**
 * Walks over two types side by side, and gives each fault with the path to it, outermost first. It
 * ends on types that contain themselves, and after 500 pairs of parts, at whatever depth.
 *
 * @example
 * const [outermost] = searchPairedParts(given, expected, {
 *   faultsOfTypes: (source) => (source.kind === 'any' ? ['any'] : []),
 *   viewsOf: (source, target) => [[source, [target]]],
 *   partsOf: pairedMembers,
 * });
 * if (outermost) console.log(printPath(outermost.path));
 */
export function searchPairedParts<Fault>(
  source: Type,
  target: Type,
  search: PartSearch<Fault>,
): { readonly path: readonly PathStep[]; readonly fault: Fault }[] {
  const views = new Map<string, View<Fault>>();

  const meet = (given: Type, wanted: Type, path: PathStep[]): Meeting<Fault> => {
    const faults = search.faultsOfTypes?.(given, wanted) ?? [];
    const viewOf = (value: Type, view: Type): View<Fault> => {
      const key = pairKey(value, view);
      const known = views.get(key);
      if (known) return known;
      if (views.size >= MAX_PARTS_SEARCHED) {
        return { value, view, path, faults: [], parts: [] };
      }
      const own = search.faultsOfView?.(value, view) ?? [];
      const added = { value, view, path, faults: own, parts: [] };
      views.set(key, added);
      return added;
    };
    const values = faults.length > 0 ? [] : search.viewsOf(given, wanted);
    const choices = values.map(([value, seenAs]) => seenAs.map((view) => viewOf(value, view)));
    return { path, faults, choices };
  };

  if (source === target) return [];
  const root = meet(source, target, []);
  // The map grows as it is read, so the walk is breadth first and its budget goes to near parts.
  for (const each of views.values()) {
    for (const part of search.partsOf(each.value, each.view)) {
      if (!part.source || part.source === part.target) continue;
      each.parts.push(meet(part.source, part.target, [...each.path, part.step]));
    }
  }
  return faultsBelow(root, faultyAmong([...views.values()]));
}

function faultyChoices<Fault>(
  { choices }: Meeting<Fault>,
  faulty: ReadonlySet<View<Fault>>,
): View<Fault>[] {
  return choices.filter((views) => views.every((each) => faulty.has(each))).flat();
}

/** Views can lead to each other in a circle, so a fault spreads outwards until nothing changes. */
function faultyAmong<Fault>(views: readonly View<Fault>[]): Set<View<Fault>> {
  const faulty = new Set<View<Fault>>();
  const hasFault = (part: Meeting<Fault>): boolean =>
    part.faults.length > 0 || faultyChoices(part, faulty).length > 0;
  for (let before = -1; before < faulty.size;) {
    before = faulty.size;
    for (const view of views.toReversed()) {
      if (view.faults.length > 0 || view.parts.some(hasFault)) faulty.add(view);
    }
  }
  return faulty;
}

function faultsBelow<Fault>(
  root: Meeting<Fault>,
  faulty: ReadonlySet<View<Fault>>,
): { path: readonly PathStep[]; fault: Fault }[] {
  const reached = new Set<Meeting<Fault> | View<Fault>>([root]);
  for (const each of reached) {
    const inner = 'parts' in each ? each.parts : faultyChoices(each, faulty);
    for (const next of inner) reached.add(next);
  }
  return [...reached].flatMap(({ path, faults }) => faults.map((fault) => ({ path, fault })));
}
