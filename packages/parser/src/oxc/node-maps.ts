import type { ParserServices, TSESTree } from '@veritype/type-utils/eslint';

import type { ParseResult } from '../parse-result';

type NodeMaps = Pick<ParserServices, 'esTreeNodeToTSNodeMap' | 'tsNodeToESTreeNodeMap'>;

interface Lookup {
  get(key: object): object | undefined;
}

/** The maps to and from the compiler's nodes. The converter runs only if a rule looks into one. */
export function lazyNodeMaps(ast: TSESTree.Program, convert: () => ParseResult): NodeMaps {
  let maps: { toCompiler: Lookup; fromCompiler: Lookup } | undefined;
  const lazy = (name: 'fromCompiler' | 'toCompiler'): object => {
    const get = (node: object): unknown => (maps ??= link(ast, convert()))[name].get(node);
    return { get, has: (node: object) => get(node) !== undefined };
  };
  return {
    esTreeNodeToTSNodeMap: lazy('toCompiler'),
    tsNodeToESTreeNodeMap: lazy('fromCompiler'),
  } as NodeMaps;
}

function link(
  ast: TSESTree.Program,
  { ast: converted, services, visitorKeys }: ParseResult,
): { toCompiler: Lookup; fromCompiler: Lookup } {
  const toCompiler = new WeakMap<object, object>();
  const ourTwins = new WeakMap<object, object>();
  const pending: [unknown, unknown][] = [[ast, converted]];
  for (const [ours, theirs] of pending) {
    if (!isNode(ours) || !isNode(theirs)) continue;
    toCompiler.set(ours, services.esTreeNodeToTSNodeMap.get(theirs));
    ourTwins.set(theirs, ours);
    for (const key of visitorKeys[theirs.type] ?? []) {
      const twins = [theirs[key]].flat();
      [ours[key]].flat().forEach((node, index) => pending.push([node, twins[index]]));
    }
  }
  const fromCompiler = services.tsNodeToESTreeNodeMap as Lookup;
  return {
    toCompiler,
    fromCompiler: { get: (node) => ourTwins.get(fromCompiler.get(node) ?? {}) },
  };
}

function isNode(value: unknown): value is Record<string, unknown> & TSESTree.Node {
  return typeof value === 'object' && value !== null;
}
