import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import { referencePath } from '../syntax/same-reference';
import { reassignmentsOf } from './constant-bindings';
import { flowBefore, flowOwnerOf } from './flow/flow-graph';
import { walkBack } from './flow/flow-node';
import { Guards } from './guards';
import { hiddenUndefined, type HiddenValue, type Tracer, within } from './hidden-value';
import { isAssignedByAnotherFunction, staleValuesOfVariable } from './stale-narrowing';
import { ANY_VALUE } from './value-classes';
import { hiddenInWrite } from './written-values';

type Variable = TSESLint.Scope.Variable;

/** What a variable can hold where it is read, beyond its narrowed type. */
export function hiddenInVariable(tracer: Tracer, name: TSESTree.Identifier): HiddenValue[] {
  const { types } = tracer;
  if (name.name === 'undefined') return [];
  const variable = variableOf(types.sourceCode, name);
  const stale = staleValuesOfVariable(types, name);
  if (!variable) return stale;
  return isAssignedByAnotherFunction(variable, name)
    ? [...stale, ...everWritten(tracer, variable, true)]
    : [...stale, ...reachingValues(tracer, variable, name)];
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
  const { parent } = target;
  if (parent?.type !== AST_NODE_TYPES.VariableDeclarator || parent.init) {
    return hiddenInWrite(tracer, target);
  }
  const statement = parent.parent.parent;
  const isLoopVariable = 'left' in statement && statement.left === parent.parent;
  if (isLoopVariable || parent.parent.declare || !(countsUnset || parent.definite)) return [];
  return hiddenUndefined(tracer.types, 'it has no initialiser, and may not be set yet');
}

/** The hidden values of the writes that reach a read, less those that a check on the way rules out. */
function reachingValues(
  tracer: Tracer,
  variable: Variable,
  read: TSESTree.Identifier,
): HiddenValue[] {
  const { types } = tracer;
  const { sourceCode } = types;
  const [declaration] = variable.identifiers;
  const path = referencePath(sourceCode, read);
  if (!declaration || path === undefined) return [];
  const home = flowOwnerOf(declaration);
  const isCaptured = flowOwnerOf(read) !== home;
  // Most variables are written once, with nothing hidden, and need no walk.
  const isSimple = reassignmentsOf(variable).length === 0;
  if (isSimple && everWritten(tracer, variable, isCaptured).length === 0) return [];

  const guards = new Guards(types, path);
  const found: HiddenValue[] = [];
  const search = (from: TSESTree.Node, admitted: number): void => {
    walkBack(flowBefore(sourceCode, from), admitted, (step, classes) => {
      if (step.kind === 'write') {
        if (referencePath(sourceCode, step.target) !== path) return classes;
        found.push(...within(types, written(tracer, step.target, isCaptured), classes));
        return undefined;
      }
      if (step.kind !== 'start') return classes & guards.admittedBy(step) || undefined;
      // Any assignment can have run between the creation of a closure and its call.
      const later = step.owner === home ? [] : reassignmentsOf(variable);
      found.push(
        ...within(
          types,
          later.flatMap((each) => hiddenInWrite(tracer, each)),
          classes,
        ),
      );
      // A closure sees what held where it was created; a hoisted function can run before that.
      const wasCreatedInPlace =
        step.owner !== home && step.owner.type !== AST_NODE_TYPES.FunctionDeclaration;
      if (wasCreatedInPlace && step.owner.parent) search(step.owner, classes);
      else found.push(...within(types, everWritten(tracer, variable, isCaptured), classes));
      return undefined;
    });
  };
  search(read, ANY_VALUE);
  return found;
}
