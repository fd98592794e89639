import type { Type } from '../engine/model/type';
import { MAX_MISMATCH_DEPTH, MAX_MISMATCH_PAIRS } from '../limits';
import { type PathStep, printPath, sortedBy } from './member-path';
import { pairKey } from './pair-walk';
import { parameterListOf } from './parameter-list';
import {
  elementsOf,
  hasParts,
  isReadonlyList,
  maximumCount,
  partPairs,
  requiredCount,
} from './part-pairs';

/**
 * The innermost place where a type fails to be assignable. Later releases may add reasons.
 *
 * @example
 * const { path, reason } = whyNotAssignable(given, expected) ?? { path: [] };
 * if (reason === 'missing') console.log(`Add ${printPath(path)}.`);
 */
export interface Mismatch {
  /** From the two types to the member that fails. Empty when they fail as a whole. */
  readonly path: readonly PathStep[];
  readonly reason:
    'excess' | 'incompatible' | 'length' | 'missing' | 'optional' | 'parameterCount' | 'readonly';
  /** The types that clash. For a missing, optional or excess property, those that hold it. */
  readonly source: Type;
  readonly target: Type;
  /** One sentence, for people. */
  readonly message: string;
}

/**
 * Why the source is not assignable to the target, or undefined if it is.
 *
 * @example
 * whyNotAssignable(given, expected)?.message;
 * // At `rows[number].id`, `string` is not assignable to `number`.
 */
export function whyNotAssignable(source: Type, target: Type): Mismatch | undefined {
  if (source.isAssignableTo(target)) return undefined;
  // Breadth first, so that the path is a shortest one, however the types recurse.
  const pending = [{ path: [] as readonly PathStep[], source, target }];
  const seen = new Set<string>();
  for (const place of pending) {
    const { path } = place;
    const given = failingMember(place.source, place.target);
    const wanted = closestMember(given, place.target);
    const key = pairKey(given, wanted);
    if (seen.has(key) || seen.size > MAX_MISMATCH_PAIRS || path.length > MAX_MISMATCH_DEPTH)
      continue;
    seen.add(key);
    if (!hasParts(given.upperBound) || !hasParts(wanted)) {
      return mismatch(path, 'incompatible', given, place.target);
    }
    const reason = layoutFault(given.upperBound, wanted);
    if (reason) return mismatch(path, reason, given, wanted);

    const before = pending.length;
    for (const pair of partPairs(given.upperBound, wanted)) {
      const inner = [...path, pair.step];
      if (!pair.isOptionalInTarget && (!pair.source || pair.isOptionalInSource)) {
        return mismatch(inner, pair.source ? 'optional' : 'missing', given, wanted);
      }
      if (pair.source && !pair.source.isAssignableTo(pair.target)) {
        pending.push({ path: inner, source: pair.source, target: pair.target });
      }
    }
    if (pending.length > before) continue;
    const name = excessProperty(given, wanted);
    return name === undefined
      ? mismatch(path, 'incompatible', given, wanted)
      : mismatch([...path, { kind: 'property', name }], 'excess', given, wanted);
  }
  return mismatch([], 'incompatible', source, target);
}

function failingMember(source: Type, target: Type): Type {
  if (source.kind !== 'union') return source;
  const failing = source.members.filter((member) => !member.isAssignableTo(target));
  if (failing.length === source.members.length && !failing.some(hasParts)) return source;
  return sortedBy(failing, ({ text }) => text)[0] ?? source;
}

/** The one member of a union that the source was evidently meant to be, or else the union. */
function closestMember(source: Type, target: Type): Type {
  if (target.kind !== 'union' || !hasParts(source)) return target;
  const tests: ((member: Type) => boolean)[] = [
    hasParts,
    (member) => !elementsOf(member) === !elementsOf(source),
    (member) =>
      member.properties.every(({ name, type }) => {
        const tag = type.value === undefined ? undefined : source.property(name)?.type;
        return tag?.isAssignableTo(type) ?? true;
      }),
  ];
  let candidates = target.members;
  for (const test of tests) if (candidates.length > 1) candidates = candidates.filter(test);
  return (candidates.length === 1 ? candidates[0] : undefined) ?? target;
}

function layoutFault(source: Type, target: Type): Mismatch['reason'] | undefined {
  const [sources, targets] = [elementsOf(source), elementsOf(target)];
  if (targets) {
    if (!sources) return 'incompatible';
    if (isReadonlyList(source) && !isReadonlyList(target)) return 'readonly';
    const fits =
      requiredCount(sources) >= requiredCount(targets) &&
      maximumCount(sources) <= maximumCount(targets);
    return fits ? undefined : 'length';
  }
  const [wanted] = target.callSignatures;
  if (!wanted) return undefined;
  if (source.callSignatures.length === 0) return 'incompatible';
  const passed = maximumCount(parameterListOf(wanted));
  return source.callSignatures.every((each) => requiredCount(parameterListOf(each)) > passed)
    ? 'parameterCount'
    : undefined;
}

function excessProperty(source: Type, target: Type): string | undefined {
  if (!source.hasTrait('ObjectLiteral') || !source.widened.isAssignableTo(target)) return undefined;
  const names = source.properties.map(({ name }) => name).sort();
  return names.find((name) => !target.property(name));
}

function mismatch(
  path: readonly PathStep[],
  reason: Mismatch['reason'],
  source: Type,
  target: Type,
): Mismatch {
  const [given, wanted, place] = [source.text, target.text, printPath(path)].map(
    (text) => `\`${text}\``,
  ) as [string, string, string];
  const at = path.length > 0 ? `At ${place}, ` : '';
  const messages = {
    excess: `${place} is not a property of ${wanted}.`,
    incompatible: `${at}${given} is not assignable to ${wanted}.`,
    length: `${at}${given} may not have the length of ${wanted}.`,
    missing: `${place} is required, but ${given} lacks it.`,
    optional: `${place} is required, but is optional in ${given}.`,
    parameterCount: `${at}${given} needs more arguments than ${wanted} is given.`,
    readonly: `${at}${given} is readonly, and ${wanted} is not.`,
  };
  return { path, reason, source, target, message: messages[reason] };
}
