import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { variableOf } from '../syntax/names';
import { referencePath } from '../syntax/same-reference';
import { forEachNode } from '../syntax/traverse';
import { reassignmentsOf } from './constant-bindings';
import { couldChange, runsUnknownCode } from './effects';
import { ownsFlow } from './flow/expression-flow';
import { flowBefore, type FlowGraph, flowGraphAround, flowOwnerOf } from './flow/flow-graph';
import { type Effect, type FlowNode, walkBack, type Write } from './flow/flow-node';

type Variable = TSESLint.Scope.Variable;

/** Why the compiler's narrowing of a variable cannot be trusted here, if it cannot. */
export function staleVariable(types: Types, name: TSESTree.Identifier): string | undefined {
  const variable = variableOf(types.sourceCode, name);
  const owner = flowOwnerOf(name);
  const writers = variable ? writersOf(variable) : new Set();
  if (writers.size > (writers.has(owner) ? 1 : 0))
    return `another function assigns \`${name.name}\``;

  const [definition] = variable?.defs ?? [];
  const isShared = definition && writers.size > 0 && flowOwnerOf(definition.name) !== owner;
  if (!isShared && !isDefinedElsewhere(definition)) return undefined;
  const step = changeSinceNarrowing(
    types,
    name,
    (each) => each.kind === 'effect' && runsUnknownCode(types, each),
  );
  if (!step || (!isShared && types.symbolOf(name)?.resolved.isReadonly !== false)) return undefined;
  return `\`${name.name}\` can change on line ${String(lineOf(step))}`;
}

/** Why the compiler's narrowing of a member cannot be trusted here, if it cannot. */
export function staleMember(types: Types, member: TSESTree.MemberExpression): string | undefined {
  const step = changeSinceNarrowing(types, member, (each) => couldChange(types, each, member));
  return step && `it can change on line ${String(lineOf(step))}, after it was narrowed`;
}

function isDefinedElsewhere(definition: TSESLint.Scope.Definition | undefined): boolean {
  if (!definition) return true;
  const { parent } = definition.node;
  return (
    parent?.type === AST_NODE_TYPES.ImportDeclaration ||
    (parent?.type === AST_NODE_TYPES.VariableDeclaration &&
      parent.declare &&
      parent.kind !== 'const')
  );
}

const writersByVariable = new WeakMap<Variable, ReadonlySet<TSESTree.Node>>();

function writersOf(variable: Variable): ReadonlySet<TSESTree.Node> {
  let writers = writersByVariable.get(variable);
  if (!writers)
    writersByVariable.set(
      variable,
      (writers = new Set(reassignmentsOf(variable).map(flowOwnerOf))),
    );
  return writers;
}

function lineOf(step: Effect | Write): number {
  return (step.kind === 'write' ? step.target : step.node).loc.start.line;
}

/** A step that can change the reference, on a path from something that narrowed it to this read. */
function changeSinceNarrowing(
  types: Types,
  reference: TSESTree.Node,
  changes: (step: Effect | Write) => boolean,
): Effect | Write | undefined {
  const { sourceCode } = types;
  const path = referencePath(sourceCode, reference);
  const narrowers =
    path === undefined
      ? undefined
      : narrowersIn(types, flowGraphAround(sourceCode, reference)).get(path);
  if (
    !narrowers ||
    ![...narrowers].some(
      (each) => each.range[0] < reference.range[0] && each.range[1] < reference.range[1],
    )
  ) {
    return undefined;
  }

  let change: Effect | Write | undefined;
  let found: Effect | Write | undefined;
  walkBack(flowBefore(sourceCode, reference), false, (step, hasChanged) => {
    if (found) return undefined;
    const isOwnWrite = step.kind === 'write' && referencePath(sourceCode, step.target) === path;
    if (hasChanged && (isOwnWrite || narrowers.has(subjectOf(step) ?? reference))) found = change;
    if (isOwnWrite) return undefined;
    if (hasChanged || (step.kind !== 'effect' && step.kind !== 'write') || !changes(step))
      return hasChanged;
    change = step;
    return true;
  });
  return found;
}

function subjectOf(step: FlowNode): TSESTree.Node | undefined {
  if (step.kind === 'test') return step.expression;
  if (step.kind === 'equality') return step.left;
  return step.kind === 'effect' ? step.node : undefined;
}

const narrowersByGraph = new WeakMap<FlowGraph, Map<string, Set<TSESTree.Node>>>();

/** For each reference in a function, the tests, writes and possible assertions that mention it. */
function narrowersIn({ sourceCode }: Types, graph: FlowGraph): Map<string, Set<TSESTree.Node>> {
  const known = narrowersByGraph.get(graph);
  if (known) return known;
  const byPath = new Map<string, Set<TSESTree.Node>>();
  for (const narrower of graph.narrowers) {
    forEachNode(sourceCode, narrower, (node) => {
      if (ownsFlow(node)) return 'skip';
      const path = graph.before.has(node) ? referencePath(sourceCode, node) : undefined;
      if (path !== undefined) byPath.set(path, (byPath.get(path) ?? new Set()).add(narrower));
      return undefined;
    });
  }
  narrowersByGraph.set(graph, byPath);
  return byPath;
}
