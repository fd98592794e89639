import type { Signature } from '../engine/model/signature';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { isNullishType, isTopType, primitiveOf } from '../kinds/possible-types';
import { isNonPublic } from '../kinds/visibility';
import { PairWalk } from './pair-walk';
import { parameterListOf } from './parameter-list';
import {
  elementsOf,
  hasParts,
  isReadonlyList,
  maximumCount,
  type PartPair,
  partPairs,
  requiredCount,
} from './part-pairs';

/**
 * Whether a value of the source type might be of the target type: as assignable, but one member of
 * a union is enough, at any depth, and a primitive may be one of its literals. The compiler allows
 * `===` when this holds in either direction.
 *
 * @example
 * const mayBeEqual = isComparableTo(given, expected) || isComparableTo(expected, given);
 */
export function isComparableTo(source: Type, target: Type): boolean {
  const walk = new PairWalk();
  return mayFit(source, target, walk) || walk.isExhausted;
}

function mayFit(source: Type, target: Type, walk: PairWalk): boolean {
  if (source.isAssignableTo(target)) return true;
  if (target.kind === 'never') return false;
  if (isTopType(source)) return true;
  if (source.kind === 'union') return source.members.some((each) => mayFit(each, target, walk));
  if (target.kind === 'union') return target.members.some((each) => mayFit(source, each, walk));
  if (source.upperBound !== source) {
    const areUnrelatedParameters =
      target.kind === 'typeParameter' && !target.isAssignableTo(source);
    return !areUnrelatedParameters && mayFit(source.upperBound, target, walk);
  }
  if (target.kind === 'intersection') {
    return target.members.every((each) => mayFit(source, each, walk));
  }
  if (!hasParts(target)) {
    const parts = source.intersectionMembers.filter((part) => !hasParts(part));
    return parts.some((part) => primitiveMayFit(part, target));
  }
  if (source.kind === 'nonPrimitive') return true;
  if (isNullishType(source) || (source.value !== undefined && isWeak(target))) return false;
  return walk.holds(source, target, () => {
    if (!layoutsAgree(source.apparent, target)) return false;
    for (const pair of partPairs(source, target)) if (!partMayFit(pair, walk)) return false;
    return true;
  });
}

function primitiveMayFit(source: Type, target: Type): boolean {
  if (source.kind === 'templateLiteral' && target.kind === 'templateLiteral') {
    const [start = '', otherStart = ''] = [source.texts[0], target.texts[0]];
    const [end = '', otherEnd = ''] = [source.texts.at(-1), target.texts.at(-1)];
    return (
      (start.startsWith(otherStart) || otherStart.startsWith(start)) &&
      (end.endsWith(otherEnd) || otherEnd.endsWith(end))
    );
  }
  return primitiveOf(target) !== undefined && target.isAssignableTo(source);
}

function partMayFit(pair: PartPair, walk: PairWalk): boolean {
  const { source, target, sourceProperty, targetProperty } = pair;
  if (!source) return pair.isOptionalInTarget === true;
  if (sourceProperty && targetProperty && arePrivatelyApart(sourceProperty, targetProperty)) {
    return false;
  }
  return mayFit(source, target, walk);
}

/** Whether the lengths, signatures and index signatures allow it, whatever the parts are. */
function layoutsAgree(source: Type, target: Type): boolean {
  const [sources, targets] = [elementsOf(source), elementsOf(target)];
  if (sources && targets) {
    return (
      (isReadonlyList(target) || !isReadonlyList(source)) &&
      requiredCount(sources) >= requiredCount(targets) &&
      maximumCount(sources) <= maximumCount(targets)
    );
  }
  const canServe = (given: readonly Signature[]) => (wanted: Signature) =>
    given.some(
      (each) => requiredCount(parameterListOf(each)) <= maximumCount(parameterListOf(wanted)),
    );
  return (
    target.callSignatures.every(canServe(source.callSignatures)) &&
    target.constructSignatures.every(canServe(source.constructSignatures)) &&
    target.indexSignatures.every(
      ({ keyType }) =>
        hasImplicitIndexSignature(source) ||
        source.indexSignatures.some((each) => [keyType.kind, 'string'].includes(each.keyType.kind)),
    )
  );
}

function hasImplicitIndexSignature(type: Type): boolean {
  return type.intersectionMembers.every(
    ({ symbol, callSignatures }) =>
      (symbol?.is('TypeLiteral') === true || symbol?.is('ObjectLiteral') === true) &&
      callSignatures.length === 0,
  );
}

/** Whether all its properties are optional, so that a source must share one of them. */
function isWeak({ properties }: Type): boolean {
  return properties.length > 0 && properties.every((property) => property.is('Optional'));
}

function arePrivatelyApart(source: TypeSymbol, target: TypeSymbol): boolean {
  if (!isNonPublic(source) && !isNonPublic(target)) return false;
  return !source.declarations.some((a) => target.declarations.some((b) => a.isSameAs(b)));
}
