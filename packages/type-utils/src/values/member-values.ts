import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../engine/model/symbol';
import type { Types } from '../engine/types';
import { isNullishType, primitiveOf } from '../kinds/possible-types';
import { isGlobal, staticKeyOf } from '../syntax/names';
import { referencePath } from '../syntax/same-reference';
import { unwrap } from '../syntax/unwrap';
import { initializerOfConstant } from './constant-bindings';
import { couldChange } from './effects';
import { flowBefore } from './flow/flow-graph';
import { walkBack } from './flow/flow-node';
import { narrowersBefore } from './flow/narrowers';
import { Guards } from './guards';
import { hiddenUndefined, type HiddenValue, type Tracer, within } from './hidden-value';
import { declaredAlternatives, type MemberRead, readOf } from './member-reads';
import { staleValuesOfMember } from './stale-narrowing';
import { alternativesOf, isOpaque } from './type-facts';
import { ANY_VALUE } from './value-classes';
import { hiddenInWrite, valueInLiteral } from './written-values';

/** How far back a check or an assignment of a member is looked for. */
const MAX_STEPS = 400;

/** What a member can hold where it is read, beyond its narrowed type. */
export function hiddenInMember(tracer: Tracer, member: TSESTree.MemberExpression): HiddenValue[] {
  const { types } = tracer;
  const objects = alternativesOf(types.typeOf(member.object));
  const read = readOf(types, member, objects);
  const ofOtherObjects = tracer
    .hiddenIn(member.object)
    .filter(({ type }) => !isNullishType(type) && !objects.includes(type))
    .flatMap(({ type, reason }) => declared(types, readOf(types, member, [type]), reason));
  return [
    ...staleValuesOfMember(types, member),
    ...ofOtherObjects,
    ...reachingValues(tracer, member, initialValues(tracer, member, read)),
  ];
}

function declared(types: Types, read: MemberRead, reason: string): HiddenValue[] {
  return declaredAlternatives(types, read).map((type) => ({ type, reason }));
}

/** What the member can hide before this function has checked or assigned it. */
function initialValues(
  tracer: Tracer,
  member: TSESTree.MemberExpression,
  read: MemberRead,
): readonly HiddenValue[] {
  const { types } = tracer;
  if (read.indexed.length > 0 && !types.settings.noUncheckedIndexedAccess) {
    return hiddenUndefined(types, 'it is read through an index signature');
  }
  if (read.properties.some((property) => mayBeUnset(types, property))) {
    return hiddenUndefined(types, 'the field has no initialiser, and may not be set yet');
  }
  const object = unwrap(member.object);
  if (isGlobal(types.sourceCode, object, 'Symbol') && read.properties.some(isSymbolKey)) {
    return hiddenUndefined(types, 'a runtime may lack the symbol');
  }
  if (object !== member.object && !read.isVague && lacksMember(types, object, member)) {
    return hiddenUndefined(types, 'only an assertion says that the object has it');
  }
  const literal =
    object.type === AST_NODE_TYPES.Identifier && initializerOfConstant(types.sourceCode, object);
  const value = literal && valueInLiteral(unwrap(literal), staticKeyOf(member));
  return value ? tracer.hiddenIn(value) : [];
}

/** `(place as Mounted).mount` is how code asks whether `place` has a `mount`. */
function lacksMember(
  types: Types,
  object: TSESTree.Node,
  member: TSESTree.MemberExpression,
): boolean {
  const known = alternativesOf(types.typeOf(object)).filter((each) => !isOpaque(each));
  return readOf(types, member, known).isVague;
}

function isSymbolKey({ type }: TypeSymbol): boolean {
  return primitiveOf(type) === 'symbol';
}

const unsetFields = new WeakMap<TypeSymbol, boolean>();

/** The compiler does not check that static fields, or those marked `!`, are ever assigned. */
function mayBeUnset({ settings }: Types, property: TypeSymbol): boolean {
  let verdict = unsetFields.get(property);
  if (verdict === undefined) {
    verdict = property.declarations.some(
      (field) =>
        field.kind === 'PropertyDeclaration' &&
        !/\.d\.[cm]?ts$/.test(field.fileName) &&
        !(field.child('initializer') ?? (field.isAmbient || field.hasModifier('Abstract'))) &&
        (!settings.strictPropertyInitialization ||
          field.hasModifier('Static') ||
          field.children().some(({ kind }) => kind === 'ExclamationToken')),
    );
    unsetFields.set(property, verdict);
  }
  return verdict;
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
  if (initial.length === 0 && !narrowersBefore(sourceCode, member)) return [];
  const guards = new Guards(types, path);
  const found: HiddenValue[] = [];
  let steps = 0;
  walkBack(flowBefore(sourceCode, member), ANY_VALUE, (step, classes) => {
    const target = step.kind === 'write' ? referencePath(sourceCode, step.target) : undefined;
    if (step.kind === 'write' && target === path) {
      const isDeleted = step.target.parent?.type === AST_NODE_TYPES.UnaryExpression;
      found.push(
        ...within(types, isDeleted ? initial : hiddenInWrite(tracer, step.target), classes),
      );
      return undefined;
    }
    const isUnknownBefore =
      step.kind === 'start' ||
      ++steps > MAX_STEPS ||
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
