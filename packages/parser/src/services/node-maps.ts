import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { ParserServices, TSESTree } from '@veritype/type-utils/eslint';
import type ts from 'typescript';

import { twinFinder } from './twin-nodes';

interface Lookup {
  get(node: never): object | undefined;
}

export type NodeMaps = Record<
  keyof Pick<ParserServices, 'esTreeNodeToTSNodeMap' | 'tsNodeToESTreeNodeMap'>,
  Lookup
>;

/** ESLint's tree, with the maps to and from the nodes of some compiler's tree. */
export interface MappedTree {
  readonly root: TSESTree.Program;
  readonly maps: NodeMaps;
}

/** Gives a tree the maps of an equal one. */
export function linkedTo(root: TSESTree.Program, converted: MappedTree): MappedTree {
  const theirsByOurs = new WeakMap<object, object>();
  const oursByTheirs = new WeakMap<object, object>();
  const pending: [unknown, unknown][] = [[root, converted.root]];
  for (const [ours, theirs] of pending) {
    if (!isNode(ours) || !isNode(theirs)) continue;
    theirsByOurs.set(ours, theirs);
    oursByTheirs.set(theirs, ours);
    for (const key of visitorKeys[theirs.type] ?? []) {
      const [our, their] = [ours[key], theirs[key]];
      if (!Array.isArray(our) || !Array.isArray(their)) pending.push([our, their]);
      else our.forEach((node, index) => pending.push([node, their[index]]));
    }
  }
  const { esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = converted.maps;
  return {
    root,
    maps: {
      esTreeNodeToTSNodeMap: chain(theirsByOurs, esTreeNodeToTSNodeMap),
      tsNodeToESTreeNodeMap: chain(tsNodeToESTreeNodeMap, oursByTheirs),
    },
  };
}

/** The maps to and from the nodes of a program's file, which the converter may have parsed apart. */
export function mapsInto(file: ts.SourceFile | undefined, { root, maps }: MappedTree): NodeMaps {
  const own = maps.esTreeNodeToTSNodeMap.get(root as never) as ts.SourceFile;
  if (!file || file === own) return maps;
  return {
    esTreeNodeToTSNodeMap: chain(maps.esTreeNodeToTSNodeMap, { get: twinFinder(own, file) }),
    tsNodeToESTreeNodeMap: chain({ get: twinFinder(file, own) }, maps.tsNodeToESTreeNodeMap),
  };
}

function chain(first: Lookup, second: Lookup): Lookup {
  return {
    get(node) {
      const between = first.get(node);
      return between && second.get(between as never);
    },
  };
}

function isNode(value: unknown): value is Record<string, unknown> & TSESTree.Node {
  return typeof value === 'object' && value !== null;
}
