import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { enclosingLoop } from '../../syntax/loops';
import { isWithin } from '../../syntax/ranges';
import { flowOwnerOf } from '../flow/flow-graph';
import { type ElementRead, indexOf } from './element-read';
import { argumentsOfGlobal, listCallOf } from './list-calls';
import { type Mutation, mutationsOf } from './mutations';
import { initializerOfField, originsOf } from './origins';
import { handsOver, isCall } from './reach';

function isEmpty(types: Types, node: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.ArrayExpression) return node.elements.length === 0;
  if (node.type === AST_NODE_TYPES.ObjectExpression) return node.properties.length === 0;
  const [prototype] = argumentsOfGlobal(types, node, 'Object', 'create') ?? [];
  return prototype?.type === AST_NODE_TYPES.Literal;
}

/** The empty literal that a collection starts as, unless the code seems to have filled it since. */
export function emptyStartOf(types: Types, read: ElementRead): TSESTree.Node | undefined {
  const { collection, node } = read;
  const field = initializerOfField(types, collection);
  const origins = field ? [field] : originsOf(types, collection);
  const start = origins.find((origin) => isEmpty(types, origin));
  if (!start) return undefined;
  // `(text.match(pattern) ?? [])[0]`
  if (start.parent?.type === AST_NODE_TYPES.LogicalExpression) return start;
  if (origins.length > 1 || isHandedOverBefore(types, read)) return undefined;
  const fills = mutationsOf(types.sourceCode, collection).filter(({ most }) => most > 0);
  const [home, reader] = [flowOwnerOf(start), runnerOf(types, node)];
  if (home === reader) {
    const isFilledUnseen = fills.some(({ at }) => runnerOf(types, at) !== home);
    return isFilledUnseen || seemsFilledFor(types, read, fills) ? undefined : start;
  }
  // Another function may count on the order of calls, unless anyone can call it first.
  const isFilledAtFirst = fills.some(
    ({ at }) => runnerOf(types, at) === home || isConstructor(runnerOf(types, at)),
  );
  const own = fills.filter(({ at }) => isWithin(at, reader));
  const keepsItFilled = read.isList && own.length > 0;
  return isOpenToAll(reader) &&
    !keepsItFilled &&
    !isFilledAtFirst &&
    !seemsFilledFor(types, read, own)
    ? start
    : undefined;
}

/** The function in which a node runs, where a callback of `forEach` and the like counts as a loop. */
function runnerOf(types: Types, node: TSESTree.Node): TSESTree.Node {
  const owner = flowOwnerOf(node);
  return owner.parent && listCallOf(types, owner.parent) ? runnerOf(types, owner) : owner;
}

function isConstructor({ parent }: TSESTree.Node): boolean {
  return parent?.type === AST_NODE_TYPES.MethodDefinition && parent.kind === 'constructor';
}

function isOpenToAll({ parent }: TSESTree.Node): boolean {
  if (parent?.type === AST_NODE_TYPES.MethodDefinition)
    return (
      (parent.accessibility ?? 'public') === 'public' &&
      parent.key.type !== AST_NODE_TYPES.PrivateIdentifier
    );
  const statement =
    parent?.type === AST_NODE_TYPES.VariableDeclarator ? parent.parent.parent : parent;
  return statement?.type.startsWith('Export') === true;
}

function isHandedOverBefore(types: Types, { collection }: ElementRead): boolean {
  const variable =
    collection.type === AST_NODE_TYPES.Identifier
      ? variableOf(types.sourceCode, collection)
      : undefined;
  return (variable?.references ?? []).some(({ identifier }) => {
    const { parent } = identifier;
    if (!isCall(parent) || identifier.range[0] > collection.range[0]) return false;
    return (
      handsOver(types, parent, [collection]) ||
      !!argumentsOfGlobal(types, parent, 'Object', 'assign')
    );
  });
}

/** `for (const side of ['left', 'right']) sizes.push(…)` */
function isInLoopOverLiteral(types: Types, node: TSESTree.Node): boolean {
  const loop = enclosingLoop(node);
  if (loop?.type !== AST_NODE_TYPES.ForOfStatement) return false;
  const statement = node.parent;
  return (
    (statement === loop.body || statement?.parent === loop.body) &&
    originsOf(types, loop.right).every(
      (list) => list.type === AST_NODE_TYPES.ArrayExpression && !isEmpty(types, list),
    )
  );
}

/** Whether an earlier loop wrote the same keys, or a list is read at an index that counts its elements. */
function seemsFilledFor(types: Types, read: ElementRead, fills: readonly Mutation[]): boolean {
  const { sourceCode } = types;
  const index = indexOf(types, read);
  const isCounted = index?.terms.some(({ isLength }) => !isLength);
  if (index) return fills.some(({ at }) => isCounted === true || isInLoopOverLiteral(types, at));
  const loopOf = (node: TSESTree.Node): TSESTree.Node => enclosingLoop(node) ?? flowOwnerOf(node);
  const sourceOf = (loop: TSESTree.Node): string | undefined => {
    const list =
      'right' in loop ? loop.right : loop.parent && listCallOf(types, loop.parent)?.receiver;
    return list && sourceCode.getText(list);
  };
  return fills.some(({ at }) => {
    const loop = loopOf(at);
    if (at.range[0] > read.node.range[0] || isWithin(read.node, loop)) return false;
    const source = sourceOf(loop);
    return (
      sourceCode.getText(at) === sourceCode.getText(read.node) ||
      typeof read.key === 'string' ||
      (source !== undefined && source === sourceOf(loopOf(read.node)))
    );
  });
}
