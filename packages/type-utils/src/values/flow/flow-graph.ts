import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isFunctionNode } from '../../syntax/functions';
import { type ExpressionFlow, ownsFlow } from './expression-flow';
import type { FlowNode } from './flow-node';
import { StatementFlow } from './statement-flow';

type SourceCode = Readonly<TSESLint.SourceCode>;

export type FlowGraph = Pick<ExpressionFlow, 'before' | 'narrowers'>;

const graphs = new WeakMap<TSESTree.Node, FlowGraph>();

/** The function, class body or program in which a node runs. */
export function flowOwnerOf(node: TSESTree.Node): TSESTree.Node {
  let owner = node.parent ?? node;
  while (!ownsFlow(owner) && owner.parent) owner = owner.parent;
  return owner;
}

/** The graph in which a node runs, built on first use. */
export function flowGraphAround(sourceCode: SourceCode, node: TSESTree.Node): FlowGraph {
  const owner = flowOwnerOf(node);
  let graph = graphs.get(owner);
  if (!graph) graphs.set(owner, (graph = build(sourceCode, owner)));
  return graph;
}

/** The step after which a name or a member is read, or a function is created. */
export function flowBefore(sourceCode: SourceCode, node: TSESTree.Node): FlowNode {
  const known = flowGraphAround(sourceCode, node).before.get(node);
  return known ?? { kind: 'start', owner: flowOwnerOf(node) };
}

function build(sourceCode: SourceCode, owner: TSESTree.Node): FlowGraph {
  const flow = new StatementFlow(sourceCode, owner);
  if (isFunctionNode(owner)) {
    for (const parameter of owner.params) flow.assign(parameter);
    flow.visit(owner.body);
  } else if (owner.type === AST_NODE_TYPES.Program || owner.type === AST_NODE_TYPES.ClassBody) {
    flow.visitChildren(owner);
  }
  return flow;
}
