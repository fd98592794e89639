import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { isFunctionNode, returnedExpressionsOf } from '../../syntax/functions';
import { isGlobal, staticKeyOf } from '../../syntax/names';
import { isSameReference } from '../../syntax/same-reference';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { reassignmentsOf } from '../constant-bindings';
import { flowBefore } from '../flow/flow-graph';
import { walkBack } from '../flow/flow-node';
import { bareDeclaratorOf, expressionWrittenTo } from '../flow/writes';
import { sharingOf } from '../sharing';
import { listCopiedBy } from './length-bounds';
import { listCallOf, turnOf } from './list-calls';

/** The writes that may have given a variable the value that is read. */
function writesReaching(
  { sourceCode }: Types,
  read: TSESTree.Identifier,
): readonly TSESTree.Node[] {
  const variable = variableOf(sourceCode, read);
  if (!variable) return [];
  const all = [...variable.identifiers.slice(0, 1), ...reassignmentsOf(variable)];
  if (all.length === 1 || sharingOf(sourceCode, read) !== 'private') return all;
  const found = new Set<TSESTree.Node>();
  walkBack(flowBefore(sourceCode, read), true, (step) => {
    if (step.kind !== 'write' || !isSameReference(sourceCode, step.target, read)) return true;
    found.add(step.target);
    return undefined;
  });
  return [...found];
}

/**
 * The expressions that may have made a value, apart from `null` and `undefined`. Where the trail
 * ends at a parameter or another binding, that binding stands for them.
 */
export function originsOf(types: Types, written: TSESTree.Node, depth = 0): TSESTree.Node[] {
  const node = unwrap(written);
  const follow = (next: TSESTree.Node): TSESTree.Node[] => originsOf(types, next, depth + 1);
  const throughBinding = (binding: TSESTree.Node): TSESTree.Node[] => {
    const source = expressionWrittenTo(outermostWrapper(binding));
    if (source) return follow(source);
    if (bareDeclaratorOf(binding)) return [];
    // An element of `lines.map((line) => line.split('='))` is what the callback returns.
    const turn = turnOf(types, binding);
    const [list, other] = turn?.part === 'element' ? follow(turn.list) : [];
    const call = list && !other ? listCallOf(types, list) : undefined;
    const [mapper] = call?.name === 'map' ? call.given : [];
    return mapper && isFunctionNode(mapper)
      ? returnedExpressionsOf(types.sourceCode, mapper).flatMap(follow)
      : [binding];
  };
  if (depth > MAX_ORIGIN_DEPTH) return [node];
  switch (node.type) {
    case AST_NODE_TYPES.Identifier: {
      if (isGlobal(types.sourceCode, node, 'undefined')) return [];
      const writes = writesReaching(types, node);
      return writes.length === 0 || writes.length > MAX_ORIGIN_DEPTH - depth
        ? [node]
        : writes.flatMap(throughBinding);
    }
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.ObjectPattern:
      return throughBinding(node);
    case AST_NODE_TYPES.Literal:
      return node.raw === 'null' ? [] : [node];
    case AST_NODE_TYPES.ConditionalExpression:
      return [node.consequent, node.alternate].flatMap(follow);
    case AST_NODE_TYPES.LogicalExpression:
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(follow);
    case AST_NODE_TYPES.AssignmentExpression:
      return node.operator === '=' ? follow(node.right) : [node];
    default:
      return [node];
  }
}

/** The same, and on through `map`, `sort` and all else that keeps a list's length. */
export function originsOfLength(types: Types, list: TSESTree.Node, depth = 0): TSESTree.Node[] {
  return originsOf(types, list, depth).flatMap((origin) => {
    const copied = depth < MAX_ORIGIN_DEPTH && listCopiedBy(types, origin);
    return copied ? originsOfLength(types, copied, depth + 2) : [origin];
  });
}

/** What a field that this file declares starts with, for a read such as `this.rows`. */
export function initializerOfField(types: Types, node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type !== AST_NODE_TYPES.MemberExpression || node.computed) return undefined;
  const [declaration] = types.symbolOf(node)?.declarations ?? [];
  const field = declaration?.fileName === types.fileName ? types.nodeOf(declaration) : undefined;
  return field?.type === AST_NODE_TYPES.PropertyDefinition && field.value
    ? unwrap(field.value)
    : undefined;
}

/** The object or the pattern, if an origin is its member of this name: `result.rows`, `{ rows }`. */
export function ownerOfMember(origin: TSESTree.Node, name: string): TSESTree.Node | undefined {
  if (origin.type === AST_NODE_TYPES.MemberExpression)
    return staticKeyOf(origin) === name ? origin.object : undefined;
  const { parent } = origin;
  const isBound =
    parent?.type === AST_NODE_TYPES.Property && parent.parent.type === AST_NODE_TYPES.ObjectPattern;
  return isBound && staticKeyOf(parent) === name ? parent.parent : undefined;
}
