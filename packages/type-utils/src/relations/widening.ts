import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { isMutableArray } from '../kinds/arrays';
import { primitiveOf } from '../kinds/possible-types';
import { isNonPublic } from './comparable';
import { type PathStep, sortedBy } from './member-path';
import { pairKey } from './pair-walk';
import { dataPairs, elementsOf, hasParts, type PartPair } from './part-pairs';

/**
 * A slot that accepts more through the target type than the source type allows it to hold.
 *
 * @example
 * const slots: readonly WidenedSlot[] = widenedSlots(given, expected);
 */
export interface WidenedSlot {
  readonly path: readonly PathStep[];
  readonly holds: Type;
  readonly accepts: Type;
}

const MAX_DEPTH = 4;
const MAX_PAIRS = 200;
const MUTABLE_COLLECTIONS = new Set(['Map', 'Set', 'WeakMap', 'WeakSet']);

const knownSlots = new WeakMap<Type, Map<Type, readonly WidenedSlot[]>>();

/**
 * Whether a value of the type may be an object that two references share.
 *
 * @example
 * if (!mayBeShared(type)) return;
 */
export function mayBeShared(type: Type): boolean {
  return type.upperBound.unionMembers.some(isObject);
}

/**
 * The slots through which an alias of the target type can corrupt a source value, outermost first.
 *
 * @example
 * const [outermost] = widenedSlots(given, expected);
 */
export function widenedSlots(source: Type, target: Type): readonly WidenedSlot[] {
  if (source === target) return [];
  let byTarget = knownSlots.get(source);
  if (!byTarget) knownSlots.set(source, (byTarget = new Map<Type, readonly WidenedSlot[]>()));
  let slots = byTarget.get(target);
  if (!slots) byTarget.set(target, (slots = [...findSlots(source, target)]));
  return slots;
}

function* findSlots(source: Type, target: Type): Generator<WidenedSlot> {
  const pending = [{ path: [] as readonly PathStep[], source, target }];
  const seen = new Set<string>();
  for (const place of pending) {
    for (const [value, view] of viewsOf(place.source, place.target)) {
      const key = pairKey(value, view);
      if (seen.has(key) || seen.size >= MAX_PAIRS) continue;
      seen.add(key);
      for (const pair of dataPairs(value, view)) {
        if (!isData(pair, view) || !pair.source || pair.source === pair.target) continue;
        const path = [...place.path, pair.step];
        if (isWider(pair.target, pair.source) && isWritable(pair, view)) {
          yield { path, holds: pair.source, accepts: pair.target };
        }
        if (path.length < MAX_DEPTH)
          pending.push({ path, source: pair.source, target: pair.target });
      }
    }
  }
}

/** Each object that the source can be, with the one member of the target that it is seen as. */
function viewsOf(source: Type, target: Type): [value: Type, view: Type][] {
  if (source === target) return [];
  const views = target.unionMembers.filter((each) => isObject(each) && each.upperBound === each);
  if (views.length === 0) return [];
  const known = new Set(views);
  const values = source.upperBound.unionMembers.filter(
    (each) => !known.has(each) && isObject(each),
  );
  const pairs = values.flatMap((value): [Type, Type][] => {
    if (views.some((view) => value.intersectionMembers.includes(view))) return [];
    const [view, other] = views.filter((each) => value.isAssignableTo(each));
    if (!view || other) return [];
    const list = elementsOf(view) && value.intersectionMembers.find((part) => elementsOf(part));
    return [[list ?? value, view]];
  });
  return pairs.length > 1 ? sortedBy(pairs, ([{ text }]) => text) : pairs;
}

function isObject(type: Type): boolean {
  return hasParts(type) && primitiveOf(type) === undefined;
}

function isWider(target: Type, source: Type): boolean {
  return !target.isAssignableTo(source) && source.isAssignableTo(target);
}

/** Accessors may copy; methods, hidden members and the standard library's are not the user's data. */
function isData({ sourceProperty, targetProperty }: PartPair, view: Type): boolean {
  if (sourceProperty?.is('Method') || sourceProperty?.is('Accessor')) return false;
  if (!targetProperty) return true;
  if (!sourceProperty || targetProperty.is('Method') || elementsOf(view)) return false;
  return !targetProperty.isBuiltIn && !isHidden(targetProperty);
}

function isHidden(property: TypeSymbol): boolean {
  return property.name.startsWith('__@') || isNonPublic(property);
}

function isWritable({ step, targetProperty }: PartPair, view: Type): boolean {
  if (targetProperty) return !targetProperty.isReadonly;
  if (step.kind === 'element') return isMutableArray(view);
  if (step.kind === 'typeArgument') return MUTABLE_COLLECTIONS.has(view.symbol?.name ?? '');
  return view.indexSignatures.every(({ isReadonly }) => !isReadonly);
}
