import type { TSESTree } from '@typescript-eslint/utils';

import type { NodeHandle } from './driver';
import type { NodeFinder } from './node-finder';
import type { Slot, Slots } from './slots';

/** A question inside a batch costs about a tenth of one that travels alone. */
export const WORTHWHILE_SHARE = 0.1;
/** With fewer nodes seen in earlier files, this file is the better guide. */
const TELLING_NODE_COUNT = 20;

/** For each slot: how many nodes the files so far had in it, and how many were asked about. */
export type Demand = Map<Slot, { nodes: number; asked: number }>;

/** One question about nodes. It remembers answers and, given slots, fetches them in batches. */
export class NodeQuestion<Answer> {
  readonly #answers = new Map<TSESTree.Node, Answer | undefined>();
  /** Answers that nobody has asked for yet. */
  readonly #guesses = new Map<TSESTree.Node, Answer | undefined>();
  /** For each slot that is not yet fetched, how many more single questions call for a batch. */
  #patience?: Map<Slot, number>;
  readonly #find: NodeFinder;
  readonly #slots: Slots | undefined;
  readonly #demand: Demand;
  readonly #fetch: (nodes: readonly NodeHandle[]) => readonly (Answer | undefined)[];

  constructor(
    find: NodeFinder,
    slots: Slots | undefined,
    demand: Demand,
    fetch: (nodes: readonly NodeHandle[]) => readonly (Answer | undefined)[],
  ) {
    this.#find = find;
    this.#slots = slots;
    this.#demand = demand;
    this.#fetch = fetch;
  }

  ask(node: TSESTree.Node): Answer | undefined {
    let answer = this.#answers.get(node);
    if (answer !== undefined || this.#answers.has(node)) return answer;
    if (this.#slots) answer = this.#askWithPeers(node, this.#slots);
    else {
      const handle = this.#find(node);
      answer = handle && this.#fetch([handle])[0];
    }
    this.#answers.set(node, answer);
    return answer;
  }

  #askWithPeers(node: TSESTree.Node, slots: Slots): Answer | undefined {
    const slot = slots.slotOf(node);
    if (!this.#guesses.has(node)) {
      const peers = this.#peersWorthFetching(slot, slots);
      try {
        this.#guess([node, ...peers.filter((peer) => peer !== node && !this.#answers.has(peer))]);
      } catch (error) {
        // A node that nobody asked about must not fail the run; the one asked about is tried alone.
        if (peers.length === 0) throw error;
        this.#guess([node]);
      }
    }
    const demand = this.#demand.get(slot);
    if (demand) demand.asked++;
    return this.#guesses.get(node);
  }

  #peersWorthFetching(slot: Slot, { groups }: Slots): readonly TSESTree.Node[] {
    if (!this.#patience) return this.#plan(groups);
    const patience = this.#patience.get(slot);
    if (patience === undefined) return [];
    this.#patience.set(slot, patience - 1);
    return patience === 1 ? (groups.get(slot) ?? []) : [];
  }

  /** The first question of a file takes along each slot that earlier files mostly asked about. */
  #plan(groups: Slots['groups']): TSESTree.Node[] {
    const usual: (readonly TSESTree.Node[])[] = [];
    this.#patience = new Map();
    for (const [slot, nodes] of groups) {
      let demand = this.#demand.get(slot);
      if (!demand) this.#demand.set(slot, (demand = { nodes: 0, asked: 0 }));
      if (demand.asked > demand.nodes * WORTHWHILE_SHARE) usual.push(nodes);
      else {
        const isRare = demand.nodes >= TELLING_NODE_COUNT;
        const share = isRare ? WORTHWHILE_SHARE : 0;
        this.#patience.set(slot, 2 + Math.floor(nodes.length * share));
      }
      demand.nodes += nodes.length;
    }
    return usual.flat();
  }

  #guess(nodes: readonly TSESTree.Node[]): void {
    const found: TSESTree.Node[] = [];
    const handles: NodeHandle[] = [];
    for (const node of nodes) {
      const handle = this.#find(node);
      if (handle) {
        found.push(node);
        handles.push(handle);
      } else this.#guesses.set(node, undefined);
    }
    if (handles.length === 0) return;
    const answers = this.#fetch(handles);
    found.forEach((node, index) => this.#guesses.set(node, answers[index]));
  }
}
