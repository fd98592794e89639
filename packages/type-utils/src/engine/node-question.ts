import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { forEachNode } from '../syntax/traverse';
import type { NodeHandle } from './driver';
import type { NodeFinder } from './node-finder';

/** A rule that asks about one `if (a.b)` will ask about them all: such nodes share a slot. */
function slotOf(node: TSESTree.Node): string {
  const { parent } = node;
  if (!parent) return node.type;
  const position =
    parent.range[0] === node.range[0] ? '<' : parent.range[1] === node.range[1] ? '>' : '-';
  return `${parent.type}${position}${node.type}`;
}

/** The nodes of a file, grouped by slot. */
export class Slots {
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;
  #groups?: Map<string, TSESTree.Node[]>;

  constructor(sourceCode: Readonly<TSESLint.SourceCode>) {
    this.#sourceCode = sourceCode;
  }

  peersOf(node: TSESTree.Node): readonly TSESTree.Node[] {
    return (this.#groups ??= this.#group()).get(slotOf(node)) ?? [];
  }

  #group(): Map<string, TSESTree.Node[]> {
    const groups = new Map<string, TSESTree.Node[]>();
    forEachNode(this.#sourceCode, this.#sourceCode.ast, (node) => {
      const slot = slotOf(node);
      const group = groups.get(slot);
      if (group) group.push(node);
      else groups.set(slot, [node]);
    });
    return groups;
  }
}

/** So many single questions in a slot show that a batch will pay. */
const MISSES_BEFORE_A_BATCH = 2;

/** One question about nodes. It remembers answers and, given slots, fetches them in batches. */
export class NodeQuestion<Answer> {
  readonly #answers = new Map<TSESTree.Node, Answer | undefined>();
  readonly #misses = new Map<string, number>();
  readonly #find: NodeFinder;
  readonly #slots: Slots | undefined;
  readonly #fetch: (nodes: readonly NodeHandle[]) => readonly (Answer | undefined)[];

  constructor(
    find: NodeFinder,
    slots: Slots | undefined,
    fetch: (nodes: readonly NodeHandle[]) => readonly (Answer | undefined)[],
  ) {
    this.#find = find;
    this.#slots = slots;
    this.#fetch = fetch;
  }

  ask(node: TSESTree.Node): Answer | undefined {
    const known = this.#answers.get(node);
    if (known !== undefined || this.#answers.has(node)) return known;
    if (this.#slots) this.#fetchPeers(node, this.#slots);
    if (!this.#answers.has(node)) this.#fetchAll([node]);
    return this.#answers.get(node);
  }

  #fetchPeers(node: TSESTree.Node, slots: Slots): void {
    const slot = slotOf(node);
    const misses = (this.#misses.get(slot) ?? 0) + 1;
    this.#misses.set(slot, misses);
    if (misses !== MISSES_BEFORE_A_BATCH) return;
    try {
      this.#fetchAll(slots.peersOf(node).filter((peer) => !this.#answers.has(peer)));
    } catch {
      // A node that nobody asked about must not fail the run; the one asked about is tried alone.
    }
  }

  #fetchAll(nodes: readonly TSESTree.Node[]): void {
    const found: TSESTree.Node[] = [];
    const handles: NodeHandle[] = [];
    for (const node of nodes) {
      const handle = this.#find(node);
      if (handle) {
        found.push(node);
        handles.push(handle);
      } else this.#answers.set(node, undefined);
    }
    if (handles.length === 0) return;
    const answers = this.#fetch(handles);
    found.forEach((node, index) => this.#answers.set(node, answers[index]));
  }
}
