import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import type { Types } from '../../engine/types';
import { isNullishType } from '../../kinds/possible-types';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { flowBefore } from '../flow/flow-graph';
import type { FlowNode } from '../flow/flow-node';
import { expressionWrittenTo } from '../flow/writes';
import { type Key, keysOf, readMember } from '../member-reads';
import { alternativesOf } from '../type-facts';
import { constant, type Sum, sumOf } from './sums';

/** A read through an index signature: `rows[i]`, `prices.tea`, or a name in a pattern. */
export interface ElementRead {
  /** The member expression, or the name in the pattern. */
  readonly node: TSESTree.Node;
  /** What is read from. For a pattern that no expression fills, the pattern. */
  readonly collection: TSESTree.Node;
  readonly key: TSESTree.Node | string;
  /** Whether it has a `length`, as against being a record. */
  readonly isList: boolean;
  readonly step: FlowNode;
}

export function elementReadBy(
  types: Types,
  node: TSESTree.MemberExpression,
): ElementRead | undefined {
  const key = staticKeyOf(node) ?? unwrap(node.property);
  return readIfIndexed(types, node, node.object, key, keysOf(types, node));
}

export function elementBoundTo(types: Types, target: TSESTree.Node): ElementRead | undefined {
  const { parent } = target;
  if (parent?.type === AST_NODE_TYPES.ArrayPattern) {
    const key = String(parent.elements.indexOf(target as never));
    return readIfIndexed(types, target, expressionWrittenTo(parent) ?? parent, key, [key]);
  }
  if (
    parent?.type !== AST_NODE_TYPES.Property ||
    parent.parent.type !== AST_NODE_TYPES.ObjectPattern
  )
    return undefined;
  const source = expressionWrittenTo(parent.parent) ?? parent.parent;
  return readIfIndexed(
    types,
    target,
    source,
    staticKeyOf(parent) ?? unwrap(parent.key),
    keysOf(types, parent),
  );
}

function readIfIndexed(
  types: Types,
  node: TSESTree.Node,
  source: TSESTree.Node,
  key: TSESTree.Node | string,
  keys: readonly Key[],
): ElementRead | undefined {
  const objects = alternativesOf(types.typeOf(source)).filter((each) => !isNullishType(each));
  const { indexed } = readMember(objects, keys);
  if (indexed.length === 0) return undefined;
  // `[name: string]: any` allows further members, and a list has no named elements.
  const isNamed = typeof key === 'string' && !/^-?\d/.test(key);
  const takesNames = ({ apparent }: Type): boolean =>
    apparent.indexSignatures.some(
      ({ keyType, valueType }) => keyType.kind !== 'number' && valueType.kind !== 'any',
    );
  if (isNamed && !objects.some(takesNames)) return undefined;
  // `Record<K, Row>` has each `K`, and `T` has each `keyof T`.
  if (objects.every(({ apparent }) => apparent.indexSignatures.length === 0)) return undefined;
  if (typeof key !== 'string' && types.typeOf(node).kind === 'indexedAccess') return undefined;
  const isList = objects.every(({ apparent }) => apparent.property('length') !== undefined);
  const step = flowBefore(
    types.sourceCode,
    node.type === AST_NODE_TYPES.MemberExpression ? node : firstNameIn(node),
  );
  return { node, collection: unwrap(source), key, isList, step };
}

/** The flow graph knows the names in a pattern, and not the pattern. */
function firstNameIn(node: TSESTree.Node): TSESTree.Node {
  const [part] =
    node.type === AST_NODE_TYPES.ArrayPattern
      ? node.elements.filter(Boolean)
      : node.type === AST_NODE_TYPES.ObjectPattern
        ? node.properties
        : [];
  if (!part) return node;
  return firstNameIn(part.type === AST_NODE_TYPES.Property ? part.value : part);
}

export function indexOf(types: Types, { key, isList }: ElementRead): Sum | undefined {
  if (!isList) return undefined;
  if (typeof key !== 'string') return sumOf(types, key);
  return /^\d+$/.test(key) ? constant(Number(key)) : undefined;
}
