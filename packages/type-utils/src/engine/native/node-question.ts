import { type Lookahead, type Subject } from './lookahead';
import { type Group, type SortedRows, STEP_FROM_ANYWHERE } from './slots';
import type { Method, Outbox, Request } from './wire/outbox';

/** A node of weight 1 inside a batch costs about this share of one that travels alone. */
const WORTHWHILE_SHARE = 0.04;
/** With fewer nodes seen in earlier files, this file is the better guide. */
const TELLING_NODE_COUNT = 20;

/** One of the things that can be asked about a node. */
export interface NodeInquiry<Answer> {
  /** Its place in `Slot.asked`, below `QUESTIONS_PER_NODE`. */
  readonly number: number;
  readonly method: Method;
  /** How large its answers are, beside one type. */
  readonly weight: number;
  /** Whether the method takes a list of nodes. */
  readonly takesMany: boolean;
  read(result: never): Answer | undefined;
}

export interface SortedFile extends SortedRows {
  readonly fileId: string;
}

const OPEN = 0;
const PENDING = 1;
const ANSWERED = 2;
const USED = 3;

/** One question about the nodes of one file, whose answers it fetches slot by slot. */
export class NodeQuestion<Answer extends Subject> {
  readonly #inquiry: NodeInquiry<Answer>;
  readonly #file: SortedFile;
  readonly #outbox: Outbox;
  readonly #lookahead: Lookahead<unknown>;
  readonly #states: Uint8Array;
  readonly #answers: (Answer | undefined)[];
  /** For each slot that is not yet fetched, how many more single questions call for all of it. */
  readonly #patience = new Map<Group, number>();
  #failure?: string;

  /** Requests each slot that earlier files mostly asked about. */
  constructor(
    inquiry: NodeInquiry<Answer>,
    file: SortedFile,
    outbox: Outbox,
    lookahead: Lookahead<unknown>,
  ) {
    this.#inquiry = inquiry;
    this.#file = file;
    this.#outbox = outbox;
    this.#lookahead = lookahead;
    this.#states = new Uint8Array(file.groupAt.length);
    this.#answers = new Array<Answer | undefined>(file.groupAt.length);
    this.#request(usualRows(file.groups, inquiry));
  }

  ask(row: number): Answer | undefined {
    if (this.#states[row] === USED) return this.#answers[row];
    const group = this.#file.groupAt[row];
    if (this.#states[row] === PENDING) this.#outbox.collect();
    if (this.#states[row] === OPEN) this.#request(this.#peersWorthFetching(row, group));
    if (this.#states[row] === PENDING) this.#outbox.flush();
    if (this.#states[row] === OPEN) {
      // A node that nobody asked about must not fail the run; the one asked about is tried alone.
      this.#request([row]);
      this.#outbox.flush();
    }
    if (this.#states[row] === OPEN) throw new Error(this.#failure);
    this.#states[row] = USED;
    const { number } = this.#inquiry;
    if (group) group.slot.asked[number] = (group.slot.asked[number] ?? 0) + 1;
    return this.#answers[row];
  }

  #peersWorthFetching(row: number, group: Group | undefined): readonly number[] {
    if (!group) return [row];
    const peers = group.rows;
    const earlier = group.slot.nodes - peers.length;
    const share = earlier >= TELLING_NODE_COUNT ? WORTHWHILE_SHARE * this.#inquiry.weight : 0;
    const patience = this.#patience.get(group) ?? 1 + Math.floor(peers.length * share);
    this.#patience.set(group, patience - 1);
    return patience === 1 ? peers.filter((peer) => this.#states[peer] === OPEN) : [row];
  }

  #request(rows: readonly number[]): void {
    for (const row of rows) this.#states[row] = PENDING;
    if (!this.#inquiry.takesMany) for (const row of rows) this.#outbox.add(this.#requestFor([row]));
    else if (rows.length > 0) this.#outbox.add(this.#requestFor(rows));
  }

  #requestFor(rows: readonly number[]): Request {
    const { method, takesMany } = this.#inquiry;
    const locations = (): string =>
      `"${rows.join(`.${this.#file.fileId}","`)}.${this.#file.fileId}"`;
    return {
      method,
      params: () => (takesMany ? `,"locations":[${locations()}]` : `,"location":${locations()}`),
      receive: (result) => {
        rows.forEach((row, index) => {
          this.#receive(row, takesMany ? (result as unknown[])[index] : result);
        });
      },
      fail: (reason) => {
        this.#failure = reason;
        for (const row of rows) this.#states[row] = OPEN;
      },
    };
  }

  #receive(row: number, result: unknown): void {
    const answer = result ? this.#inquiry.read(result as never) : undefined;
    this.#states[row] = ANSWERED;
    this.#answers[row] = answer;
    const slot = this.#file.groupAt[row]?.slot;
    const { number } = this.#inquiry;
    if (slot)
      this.#lookahead.arrive(answer, slot.step + number, undefined, STEP_FROM_ANYWHERE + number);
  }
}

/** In the order of the source, in which the compiler would check them too. */
function usualRows(groups: readonly Group[], { number, weight }: NodeInquiry<unknown>): number[] {
  const share = WORTHWHILE_SHARE * weight;
  const usual = groups.filter(
    ({ slot, rows }) => (slot.asked[number] ?? 0) > (slot.nodes - rows.length) * share,
  );
  return Array.from(Int32Array.from(usual.flatMap(({ rows }) => rows)).sort());
}
