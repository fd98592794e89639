import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { referencePath } from '../../syntax/same-reference';
import { forEachNode } from '../../syntax/traverse';
import { ownsFlow } from './expression-flow';
import { type FlowGraph, flowGraphAround } from './flow-graph';

type SourceCode = Readonly<TSESLint.SourceCode>;

interface Mentions {
  readonly narrowers: Set<TSESTree.Node | undefined>;
  /** Where the first of them ends. */
  firstEnd: number;
}

const mentionsByGraph = new WeakMap<FlowGraph, Map<string, Mentions>>();

/** The tests, writes and possible assertions that mention a reference, unless all come after it. */
export function narrowersBefore(
  sourceCode: SourceCode,
  reference: TSESTree.Node,
): ReadonlySet<TSESTree.Node | undefined> | undefined {
  const path = referencePath(sourceCode, reference);
  if (path === undefined) return undefined;
  const graph = flowGraphAround(sourceCode, reference);
  let byPath = mentionsByGraph.get(graph);
  if (!byPath) mentionsByGraph.set(graph, (byPath = mentionsIn(sourceCode, graph)));
  const mentions = byPath.get(path);
  return mentions && mentions.firstEnd <= reference.range[0] ? mentions.narrowers : undefined;
}

function mentionsIn(sourceCode: SourceCode, graph: FlowGraph): Map<string, Mentions> {
  const byPath = new Map<string, Mentions>();
  for (const narrower of graph.narrowers) {
    forEachNode(sourceCode, narrower, (node) => {
      if (ownsFlow(node)) return 'skip';
      const path = graph.before.has(node) ? referencePath(sourceCode, node) : undefined;
      if (path === undefined) return undefined;
      const mentions = byPath.get(path) ?? { narrowers: new Set(), firstEnd: Infinity };
      mentions.narrowers.add(narrower);
      mentions.firstEnd = Math.min(mentions.firstEnd, narrower.range[1]);
      byPath.set(path, mentions);
      return undefined;
    });
  }
  return byPath;
}
