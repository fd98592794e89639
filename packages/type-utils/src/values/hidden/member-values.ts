import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../../engine/model/symbol';
import { isNullishType, primitiveOf } from '../../kinds/possible-types';
import { MAX_MEMBER_STEPS } from '../../limits';
import { isGlobal, staticKeyOf } from '../../syntax/names';
import { referencePath } from '../../syntax/same-reference';
import { unwrap } from '../../syntax/unwrap';
import { couldChange } from '../effects';
import { flowBefore } from '../flow/flow-graph';
import { walkBack } from '../flow/flow-node';
import { narrowersBefore } from '../flow/narrowers';
import { Guards } from '../guards';
import { keysOf, readOf } from '../member-reads';
import { alternativesOf } from '../type-facts';
import { ANY_VALUE } from '../value-classes';
import { hiddenInField } from './field-values';
import {
  hiddenUndefined,
  type HiddenValue,
  isDoubt,
  missingElement,
  type Tracer,
  within,
} from './hidden-value';
import { hiddenInProperty } from './part-values';
import { staleValuesThroughAlias } from './stale-alias';
import { staleValuesOfMember } from './stale-narrowing';

/** What a member can hold where it is read, beyond its narrowed type. */
export function hiddenInMember(tracer: Tracer, member: TSESTree.MemberExpression): HiddenValue[] {
  return [
    ...staleValuesOfMember(tracer.types, member),
    ...reachingValues(tracer, member, initialValues(tracer, member)),
  ];
}

/** What the member can hide before this function has checked or assigned it. */
function initialValues(tracer: Tracer, member: TSESTree.MemberExpression): HiddenValue[] {
  const { types } = tracer;
  const objects = alternativesOf(types.typeOf(member.object));
  const read = readOf(types, member, objects);
  const name = staticKeyOf(member);
  const others = tracer.hiddenIn(member.object).filter(({ type }) => !objects.includes(type));
  const isIndexed = read.indexed.length > 0 && !types.settings.noUncheckedIndexedAccess;
  const isWellKnownSymbol =
    isGlobal(types.sourceCode, unwrap(member.object), 'Symbol') &&
    read.properties.some(isSymbolKey);
  return [
    ...(isIndexed ? missingElement(types, member, 'it is read through an index signature') : []),
    ...(isWellKnownSymbol ? hiddenUndefined(types, 'a runtime may lack the symbol') : []),
    ...(name === undefined
      ? missedByKey(tracer, member.property)
      : read.properties.flatMap((property) => hiddenInField(tracer, property, name))),
    ...(others.length > 0 ? hiddenInProperty(tracer, others, keysOf(types, member)) : []),
    ...staleValuesThroughAlias(types, member),
  ];
}

/** In `labels[name as keyof Labels]`, the key can be one that the object lacks. */
function missedByKey(tracer: Tracer, key: TSESTree.Node): HiddenValue[] {
  const stray = tracer
    .hiddenIn(key)
    .find((each) => isDoubt(each) && (isNullishType(each.type) || each.type.value === undefined));
  return stray ? hiddenUndefined(tracer.types, `the key is in doubt: ${stray.reason}`) : [];
}

function isSymbolKey({ type }: TypeSymbol): boolean {
  return primitiveOf(type) === 'symbol';
}

/** The hidden values that no check or assignment on the way to the read has ruled out. */
function reachingValues(
  tracer: Tracer,
  member: TSESTree.MemberExpression,
  initial: readonly HiddenValue[],
): readonly HiddenValue[] {
  const { types } = tracer;
  const { sourceCode } = types;
  const path = referencePath(sourceCode, member);
  if (path === undefined) return initial;
  if (!initial.some(isDoubt) && !narrowersBefore(sourceCode, member)) return initial;
  const guards = new Guards(types, path);
  const found: HiddenValue[] = [];
  let steps = 0;
  walkBack(flowBefore(sourceCode, member), ANY_VALUE, (step, classes) => {
    const target = step.kind === 'write' ? referencePath(sourceCode, step.target) : undefined;
    if (step.kind === 'write' && target === path) {
      const isDeleted = step.target.parent?.type === AST_NODE_TYPES.UnaryExpression;
      found.push(...within(types, isDeleted ? initial : tracer.hiddenAt(step.target), classes));
      return undefined;
    }
    const isUnknownBefore =
      step.kind === 'start' ||
      ++steps > MAX_MEMBER_STEPS ||
      (target !== undefined && path.includes(target)) ||
      (initial.length > 0 &&
        (step.kind === 'write' || step.kind === 'effect') &&
        couldChange(types, step, member));
    const admitted =
      step.kind === 'start' || step.kind === 'write' ? classes : classes & guards.admittedBy(step);
    if (isUnknownBefore) found.push(...within(types, initial, admitted));
    return isUnknownBefore || admitted === 0 ? undefined : admitted;
  });
  return found;
}
