import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { MAX_NARROWING_ALIASES } from '../../limits';
import { referencePath } from '../../syntax/same-reference';
import { forEachNode } from '../../syntax/traverse';
import { initializerOfConstant } from '../constant-bindings';
import { ownsFlow } from './expression-flow';
import { type FlowGraph, flowGraphAround } from './flow-graph';

type SourceCode = Readonly<TSESLint.SourceCode>;

interface Mentions {
  readonly narrowers: Set<TSESTree.Node | undefined>;
  /** Where the first of them ends. */
  firstEnd: number;
  /** The initialisers that mention it, of constants that are tested. */
  readonly aliases: Set<TSESTree.Node>;
}

const mentionsByGraph = new WeakMap<FlowGraph, Map<string, Mentions>>();

/** The tests, writes and possible assertions that mention a reference, unless all come after it. */
export function narrowersBefore(
  sourceCode: SourceCode,
  reference: TSESTree.Node,
): ReadonlySet<TSESTree.Node | undefined> | undefined {
  const mentions = mentionsOf(sourceCode, reference);
  return mentions && mentions.firstEnd <= reference.range[0] ? mentions.narrowers : undefined;
}

/** The earlier initialisers that read a member, of the constants that its function tests. */
export function aliasesTestedBefore(
  sourceCode: SourceCode,
  member: TSESTree.MemberExpression,
): TSESTree.Node[] {
  const aliases = mentionsOf(sourceCode, member)?.aliases ?? [];
  return [...aliases].filter(({ range }) => range[1] <= member.range[0]);
}

function mentionsOf(sourceCode: SourceCode, reference: TSESTree.Node): Mentions | undefined {
  const path = referencePath(sourceCode, reference);
  if (path === undefined) return undefined;
  const graph = flowGraphAround(sourceCode, reference);
  let byPath = mentionsByGraph.get(graph);
  if (!byPath) mentionsByGraph.set(graph, (byPath = mentionsIn(sourceCode, graph)));
  return byPath.get(path);
}

function mentionsIn(sourceCode: SourceCode, graph: FlowGraph): Map<string, Mentions> {
  const byPath = new Map<string, Mentions>();
  const entryOf = (node: TSESTree.Node): Mentions | undefined => {
    const path = referencePath(sourceCode, node);
    if (path === undefined) return undefined;
    const mentions = byPath.get(path) ?? {
      narrowers: new Set(),
      firstEnd: Infinity,
      aliases: new Set(),
    };
    byPath.set(path, mentions);
    return mentions;
  };
  const addAlias = (name: TSESTree.Identifier, depth: number): void => {
    const initializer = depth < MAX_NARROWING_ALIASES && initializerOfConstant(sourceCode, name);
    if (!initializer) return;
    forEachNode(sourceCode, initializer, (node) => {
      if (node.type === AST_NODE_TYPES.MemberExpression) entryOf(node)?.aliases.add(initializer);
      else if (node.type === AST_NODE_TYPES.Identifier) addAlias(node, depth + 1);
      return /^(Binary|Call|Chain|Logical|Unary)Expression$/.test(node.type) ? undefined : 'skip';
    });
  };
  for (const narrower of graph.narrowers) {
    const isTestedName =
      narrower.type === AST_NODE_TYPES.Identifier &&
      narrower.parent.type !== AST_NODE_TYPES.VariableDeclarator;
    if (isTestedName) addAlias(narrower, 0);
    forEachNode(sourceCode, narrower, (node) => {
      if (ownsFlow(node)) return 'skip';
      const mentions = graph.before.has(node) ? entryOf(node) : undefined;
      if (!mentions) return undefined;
      mentions.narrowers.add(narrower);
      mentions.firstEnd = Math.min(mentions.firstEnd, narrower.range[1]);
      return undefined;
    });
  }
  return byPath;
}
