import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import { isNullishType } from '../../kinds/possible-types';
import { enclosingLoop } from '../../syntax/loops';
import { staticKeyOf } from '../../syntax/names';
import { isSameReference, referencePath } from '../../syntax/same-reference';
import { reassignmentsOf } from '../constant-bindings';
import { runsUnknownCode } from '../effects';
import { flowBefore, flowOwnerOf } from '../flow/flow-graph';
import { walkBack } from '../flow/flow-node';
import { bareDeclaratorOf, expressionWrittenTo } from '../flow/writes';
import { Guards } from '../guards';
import { type Sharing, sharingOf } from '../sharing';
import { alternativesOf } from '../type-facts';
import { ANY_VALUE } from '../value-classes';
import {
  hiddenUndefined,
  type HiddenValue,
  isDoubt,
  lineOf,
  type Tracer,
  within,
} from './hidden-value';
import { staleValuesOfVariable } from './stale-narrowing';

type Variable = TSESLint.Scope.Variable;

/** What a variable can hold where it is read, beyond its narrowed type. */
export function hiddenInVariable(tracer: Tracer, name: TSESTree.Identifier): HiddenValue[] {
  const { types } = tracer;
  if (name.name === 'undefined') return [];
  const variable = variableOf(types.sourceCode, name);
  const sharing = sharingOf(types.sourceCode, name);
  const stale = staleValuesOfVariable(types, name, sharing);
  if (!variable) return stale;
  return sharing === 'volatile'
    ? [...stale, ...everWritten(tracer, variable, true)]
    : [...stale, ...reachingValues(tracer, variable, name, sharing)];
}

function everWritten(tracer: Tracer, variable: Variable, countsUnset: boolean): HiddenValue[] {
  return [...variable.identifiers.slice(0, 1), ...reassignmentsOf(variable)].flatMap((target) =>
    written(tracer, target, countsUnset),
  );
}

/** @param countsUnset The compiler checks for a read before assignment only in the same function. */
function written(
  tracer: Tracer,
  target: TSESTree.Node,
  countsUnset: boolean,
): readonly HiddenValue[] {
  const declarator = bareDeclaratorOf(target);
  if (!declarator)
    return [...tracer.hiddenAt(target), ...swappedIn(tracer, target), ...endOfWalk(tracer, target)];
  return countsUnset || declarator.definite
    ? hiddenUndefined(tracer.types, 'it has no initialiser, and may not be set yet')
    : [];
}

/** The compiler can stop too early on two variables that a loop assigns to each other. */
function swappedIn({ types }: Tracer, target: TSESTree.Node): HiddenValue[] {
  const { sourceCode } = types;
  const source = expressionWrittenTo(target);
  if (source?.type !== AST_NODE_TYPES.Identifier || !enclosingLoop(target)) return [];
  const other = variableOf(sourceCode, source);
  const isMutual = (other ? reassignmentsOf(other) : []).some((each) =>
    isSameReference(sourceCode, expressionWrittenTo(each) ?? each, target),
  );
  const reason = `the loop assigns it \`${source.name}\` on ${lineOf(target)}`;
  return isMutual ? alternativesOf(types.typeOf(source)).map((type) => ({ type, reason })) : [];
}

/** In `at = at.parent`, the compiler can keep the type that it found for the loop's first turn. */
function endOfWalk({ types }: Tracer, target: TSESTree.Node): HiddenValue[] {
  const source = expressionWrittenTo(target);
  if (source?.type !== AST_NODE_TYPES.MemberExpression || !enclosingLoop(target)) return [];
  const key = staticKeyOf(source);
  if (key === undefined || !isSameReference(types.sourceCode, source.object, target)) return [];
  const declared = types.symbolOf(target)?.type;
  const reason = `the loop assigns it \`${key}\` on ${lineOf(target)}, which not every step has`;
  return (declared ? alternativesOf(declared) : [])
    .flatMap((step) => step.property(key)?.type.unionMembers ?? [])
    .filter(isNullishType)
    .map((type) => ({ type, reason }));
}

/** The hidden values of the writes that reach a read, less those that a check on the way rules out. */
function reachingValues(
  tracer: Tracer,
  variable: Variable,
  read: TSESTree.Identifier,
  sharing: Sharing,
): HiddenValue[] {
  const { types } = tracer;
  const { sourceCode } = types;
  const [declaration] = variable.identifiers;
  const path = referencePath(sourceCode, read);
  if (!declaration || path === undefined) return [];
  const home = flowOwnerOf(declaration);
  const countsUnset = flowOwnerOf(read) !== home || sharing === 'shared';
  // Most variables are written once, with nothing in doubt, and need no walk.
  if (reassignmentsOf(variable).length === 0) {
    const initial = everWritten(tracer, variable, countsUnset);
    if (!initial.some(isDoubt)) return initial;
  }

  const guards = new Guards(types, path);
  const found: HiddenValue[] = [];
  let reassignedWithin = 0;
  const search = (from: TSESTree.Node, admitted: number): void => {
    walkBack(flowBefore(sourceCode, from), admitted, (step, classes) => {
      if (step.kind === 'write' && referencePath(sourceCode, step.target) === path) {
        found.push(...within(types, written(tracer, step.target, countsUnset), classes));
        return undefined;
      }
      if (step.kind !== 'start') {
        const left = step.kind === 'write' ? classes : classes & guards.admittedBy(step);
        if (sharing === 'shared' && runsUnknownCode(types, step)) reassignedWithin |= left;
        return left || undefined;
      }
      // Any assignment can have run between the creation of a closure and its call.
      if (step.owner !== home) reassignedWithin |= classes;
      // A closure sees what held where it was created; a hoisted function can run before that.
      const wasCreatedInPlace =
        step.owner !== home && step.owner.type !== AST_NODE_TYPES.FunctionDeclaration;
      if (wasCreatedInPlace && step.owner.parent) search(step.owner, classes);
      else found.push(...within(types, everWritten(tracer, variable, countsUnset), classes));
      return undefined;
    });
  };
  search(read, ANY_VALUE);
  if (reassignedWithin === 0) return found;
  const later = reassignmentsOf(variable).flatMap((each) => tracer.hiddenAt(each));
  return [...found, ...within(types, later, reassignedWithin)];
}
