import type { TSESTree } from '@typescript-eslint/utils';

/** A step of a function's execution. It links to the steps before it, so questions walk backwards. */
export type FlowNode = Effect | Equality | Join | Start | Test | Use | Write;

export interface Start {
  readonly kind: 'start';
  /** The function, class member or program that starts here. */
  readonly owner: TSESTree.Node;
}

/** Where paths meet. With nothing before it, it cannot be reached. */
export interface Join {
  readonly kind: 'join';
  readonly before: FlowNode[];
}

/** An expression turned out truthy or falsy. */
export interface Test {
  readonly kind: 'test';
  readonly previous: FlowNode;
  readonly expression: TSESTree.Node;
  readonly outcome: boolean;
}

/** A `case` matched or did not; or, with no `right`, the left of `??` was nullish or was not. */
export interface Equality {
  readonly kind: 'equality';
  readonly previous: FlowNode;
  readonly left: TSESTree.Node;
  readonly right: TSESTree.Node | undefined;
  readonly outcome: boolean;
}

/** A variable or a member was declared, assigned or deleted. */
export interface Write {
  readonly kind: 'write';
  readonly previous: FlowNode;
  readonly target: TSESTree.Node;
}

/** A member of this value was read. Had it been nullish, that would have thrown or ended its chain. */
export interface Use {
  readonly kind: 'use';
  readonly previous: FlowNode;
  readonly object: TSESTree.Node;
}

/** Other code ran: a call, `new`, a tagged template, `await`, `yield` or a turn of `for await`. */
export interface Effect {
  readonly kind: 'effect';
  readonly previous: FlowNode;
  readonly node: TSESTree.Node;
}

export function join(...before: FlowNode[]): Join {
  return { kind: 'join', before };
}

/**
 * Walks every path that leads to `from`, backwards. `step` gives the state in which to go on past a
 * node, or undefined to end that path. Each node is seen once in each state.
 */
export function walkBack<State>(
  from: FlowNode,
  initial: State,
  step: (node: Exclude<FlowNode, Join>, state: State) => State | undefined,
): void {
  const seen = new Map<State, Set<FlowNode>>();
  const pending: [FlowNode, State][] = [[from, initial]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, state] = next;
    const visited = seen.get(state) ?? new Set();
    if (visited.has(node)) continue;
    seen.set(state, visited.add(node));
    if (node.kind === 'join') {
      for (const each of node.before) pending.push([each, state]);
      continue;
    }
    const onward = step(node, state);
    if (onward !== undefined && node.kind !== 'start') pending.push([node.previous, onward]);
  }
}

/** The expression that a step tests or runs. */
export function subjectOf(step: FlowNode): TSESTree.Node | undefined {
  if (step.kind === 'test') return step.expression;
  if (step.kind === 'equality') return step.left;
  return step.kind === 'effect' ? step.node : undefined;
}
