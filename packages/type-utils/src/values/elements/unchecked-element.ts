import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { isSameReference } from '../../syntax/same-reference';
import { reassignmentsOf } from '../constant-bindings';
import { flowBefore, flowOwnerOf } from '../flow/flow-graph';
import { type FlowNode, walkBack } from '../flow/flow-node';
import { expressionWrittenTo } from '../flow/writes';
import { Guards } from '../guards';
import { UNDEFINED } from '../value-classes';
import { Changes, type Watched } from './changes';
import { doubtOn } from './doubts';
import { elementBoundTo, type ElementRead, elementReadBy } from './element-read';
import { groupReadBy } from './groups';
import { presenceOf } from './presence';

/**
 * An element of a list or a record that no check has shown to be there.
 *
 * @example
 * const isSuspect = ({ doubt }: UncheckedElement) => doubt !== undefined;
 */
export interface UncheckedElement {
  /** Where it is read: a member such as `rows[0]`, or a name in a pattern. */
  readonly read: TSESTree.Node;
  /** Why it is likely to be missing, if the code gives a reason. It is a clause for a message. */
  readonly doubt: string | undefined;
}

interface Source {
  readonly read: ElementRead;
  /** The variable's write, if the element was stored in one. */
  readonly binding?: TSESTree.Node;
}

/**
 * The unchecked element that an expression may be, directly or through variables. One that is in
 * doubt is preferred. An element under `!` or `as` counts as checked, and so does a pattern's default.
 *
 * @example
 * uncheckedElementOf(types, member.object)?.doubt; // '`filter` on line 3 can give no elements'
 */
export function uncheckedElementOf(
  types: Types,
  node: TSESTree.Node,
): UncheckedElement | undefined {
  let unchecked: UncheckedElement | undefined;
  for (const { read, binding } of sourcesOf(types, node, 0)) {
    const use = binding ? flowBefore(types.sourceCode, node) : read.step;
    // In `const first = rows[0]; if (rows.length > 0) first.id`, the check comes after the read.
    const reads =
      binding && isCurrent(types, read, binding, use) ? [read, { ...read, step: use }] : [read];
    if (reads.some((each) => presenceOf(types, each, 'reach') === 'present')) continue;
    const isOpen = reads.every((each) => presenceOf(types, each, 'removal') === 'unchecked');
    const doubt = isOpen ? doubtOn(types, read, use) : undefined;
    if (doubt !== undefined) return { read: read.node, doubt };
    unchecked ??= { read: read.node, doubt };
  }
  return unchecked;
}

/** Whether reading the element again would give what the variable holds. */
function isCurrent(
  types: Types,
  { collection, key }: ElementRead,
  binding: TSESTree.Node,
  use: FlowNode,
): boolean {
  const watched: Watched[] = [
    { place: collection, against: 'both' },
    ...(typeof key === 'string' ? [] : [{ place: key }]),
  ];
  return new Changes(types, 'reach').isKeptSince(binding, use, watched);
}

function sourcesOf(types: Types, node: TSESTree.Node, depth: number): Source[] {
  const follow = (next: TSESTree.Node): Source[] => sourcesOf(types, next, depth + 1);
  if (depth > MAX_ORIGIN_DEPTH) return [];
  switch (node.type) {
    case AST_NODE_TYPES.MemberExpression: {
      const read = elementReadBy(types, node);
      return read ? [{ read }] : [];
    }
    case AST_NODE_TYPES.Identifier:
      return sourcesOfVariable(types, node, depth);
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.ObjectPattern: {
      const read = elementBoundTo(types, node);
      return read ? [{ read }] : [];
    }
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return follow(node.expression);
    case AST_NODE_TYPES.ConditionalExpression:
      return [node.consequent, node.alternate].flatMap(follow);
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.LogicalExpression:
      if (node.operator === '&&') return [node.left, node.right].flatMap(follow);
      return /^(=|\?\?=?|\|\|=?)$/.test(node.operator) ? follow(node.right) : [];
    default:
      return [];
  }
}

/** The elements that were put in a variable, and reach this read with no check of the variable. */
function sourcesOfVariable(types: Types, name: TSESTree.Identifier, depth: number): Source[] {
  const { sourceCode } = types;
  const variable = variableOf(sourceCode, name);
  const [declaration] = variable?.identifiers ?? [];
  if (!variable || !declaration) return [];
  const sourcesAt = (binding: TSESTree.Node): Source[] => {
    const value = expressionWrittenTo(binding);
    if (value) return sourcesOf(types, value, depth + 1).map((source) => ({ binding, ...source }));
    const read = elementBoundTo(types, binding);
    return read ? [{ read, binding }] : [];
  };
  const writes = [declaration, ...reassignmentsOf(variable)];
  // Most variables are written once, with no element, and need no walk.
  const only = writes.length === 1 ? sourcesAt(declaration) : undefined;
  if (only?.length === 0) return [];
  const witnesses = [name, ...laterNamesInPattern(types, only?.[0])];
  const guards = witnesses.map(
    (witness) => new Guards(types, (node) => isSameReference(sourceCode, node, witness)),
  );
  const reaching = new Set<TSESTree.Node>();
  const search = (from: TSESTree.Node): void => {
    walkBack(flowBefore(sourceCode, from), true, (step) => {
      if (step.kind === 'start') {
        const { owner } = step;
        if (owner === flowOwnerOf(declaration) || !owner.parent) return undefined;
        if (owner.type !== AST_NODE_TYPES.FunctionDeclaration || only) search(owner);
        return undefined;
      }
      if (step.kind !== 'write')
        return guards.every((each) => each.admittedBy(step) & UNDEFINED) || undefined;
      if (!isSameReference(sourceCode, step.target, name)) return true;
      reaching.add(step.target);
      return undefined;
    });
  };
  search(name);
  return [...reaching].flatMap((binding) => only ?? sourcesAt(binding));
}

/** In `const [key, value] = parts`, a check of `value` shows that `key` is there. */
function laterNamesInPattern(types: Types, source: Source | undefined): TSESTree.Node[] {
  const pattern = source?.read.node.parent;
  if (!source || pattern?.type !== AST_NODE_TYPES.ArrayPattern || groupReadBy(types, source.read))
    return [];
  return pattern.elements
    .slice(Number(source.read.key) + 1)
    .flatMap((each) => (each?.type === AST_NODE_TYPES.Identifier ? [each] : []));
}
