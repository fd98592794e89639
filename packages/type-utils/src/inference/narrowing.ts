import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import type { Types } from '../engine/types';
import { enclosingFunction } from '../syntax/functions';
import { enclosingLoop } from '../syntax/loops';
import { staticKeyOf } from '../syntax/names';
import { forEachNode } from '../syntax/traverse';
import { destinationOf } from './destination';

/**
 * Whether the type of an expression narrows what it is assigned to, for code that reads it later.
 *
 * @example
 * // True for `stack.pop()!` in `top = stack.pop()!; top.depth`, where `top` may be undefined.
 * if (feedsNarrowing(types, assertion)) return;
 */
export function feedsNarrowing(types: Types, node: TSESTree.Node): boolean {
  const { receiver, value } = destinationOf(node);
  switch (receiver.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return receiver.id.typeAnnotation !== undefined && isNarrowed(types, receiver.id);
    case AST_NODE_TYPES.AssignmentPattern:
      return receiver.right === value && isNarrowed(types, receiver.left);
    case AST_NODE_TYPES.AssignmentExpression:
      return receiver.right === value && isNarrowed(types, receiver.left);
    default:
      return false;
  }
}

function isNarrowed(types: Types, target: TSESTree.Node): boolean {
  if (target.type === AST_NODE_TYPES.Identifier) {
    const variable = variableOf(types.sourceCode, target);
    const [name] = variable?.identifiers ?? [];
    if (!variable || !name) return types.typeOf(target).kind === 'union';
    const { kind } = types.typeOf(name);
    // A `let` without a type takes on the type of whatever it is given.
    if (kind !== 'union' && (kind !== 'any' || name.typeAnnotation)) return false;
    return variable.references.some(
      (reference) => reference.isRead() && canFollow(reference.identifier, target),
    );
  }
  if (target.type !== AST_NODE_TYPES.MemberExpression) return true;
  if (types.typeOf(target).upperBound.kind !== 'union') return false;
  const key = staticKeyOf(target) ?? COMPUTED;
  const reads = memberReadsIn(types, enclosingFunction(target) ?? types.sourceCode.ast).get(key);
  return reads?.some((read) => canFollow(read, target)) ?? false;
}

function canFollow(read: TSESTree.Node, write: TSESTree.Node): boolean {
  return read.range[0] > write.range[0] || enclosingLoop(write) !== undefined;
}

const COMPUTED = '[]';

const memberReads = new WeakMap<TSESTree.Node, Map<string, TSESTree.Node[]>>();

/** The places that read a property, by its name: `a.name` and `const { name } = a`. */
function memberReadsIn({ sourceCode }: Types, root: TSESTree.Node): Map<string, TSESTree.Node[]> {
  const known = memberReads.get(root);
  if (known) return known;
  const reads = new Map<string, TSESTree.Node[]>();
  forEachNode(sourceCode, root, (node) => {
    if (node.type === AST_NODE_TYPES.MemberExpression) {
      const { parent } = node;
      const isAssigned =
        parent.type === AST_NODE_TYPES.AssignmentExpression && parent.left === node;
      if (isAssigned && parent.operator === '=') return;
    } else if (node.type !== AST_NODE_TYPES.Property) return;
    else if (node.parent.type !== AST_NODE_TYPES.ObjectPattern) return;
    const key = staticKeyOf(node) ?? COMPUTED;
    const others = reads.get(key);
    if (others) others.push(node);
    else reads.set(key, [node]);
  });
  memberReads.set(root, reads);
  return reads;
}
