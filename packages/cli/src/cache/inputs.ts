import { statOf } from '../paths';
import { Listings } from './listings';
import { probe, type ProbeKind, PROBES } from './probes';
import { unrecorded } from './recorder';

/** A question about the world, with the answer that some results were computed from. */
export interface Observation {
  readonly kind: ProbeKind;
  readonly subject: string;
  readonly answer: string;
  /** It changed while it was in use, so there is no telling which version each result saw. */
  readonly isUnsettled?: true;
}

export interface Change extends Observation {
  readonly newAnswer: string;
}

/** Narrows a check to the inputs in some folders. */
export type Folders = ReadonlySet<string> | undefined;

/** What some results were computed from. */
export class Inputs {
  readonly #observations = new Map<string, Observation>();
  #listings = new Listings();

  constructor(observations: readonly Observation[] = []) {
    this.add(observations);
  }

  /** Records an input, unless it is known, and returns its recorded answer. */
  note(kind: ProbeKind, subject: string): string {
    const key = keyOf(kind, subject);
    let observation = this.#observations.get(key);
    if (!observation) {
      const answer = unrecorded(() => probe(kind, subject, this.#listings));
      this.#observations.set(key, (observation = { kind, subject, answer }));
    }
    return observation.answer;
  }

  has(kind: ProbeKind, subject: string): boolean {
    return this.#observations.has(keyOf(kind, subject));
  }

  /** Takes in what another process recorded. */
  add(observations: readonly Observation[]): void {
    for (const each of observations) {
      const key = keyOf(each.kind, each.subject);
      const known = this.#observations.get(key);
      if (!known) this.#observations.set(key, each);
      else if (known.answer !== each.answer) this.#unsettle(known);
    }
  }

  all(): Observation[] {
    return [...this.#observations.values()];
  }

  /** The inputs that differ now, or are unsettled. Nothing is changed. */
  changes(folders?: Folders): Change[] {
    const listings = new Listings();
    const changes: Change[] = [];
    for (const observation of this.#observations.values()) {
      const { kind, subject, answer, isUnsettled = false } = observation;
      if (folders && !isUnsettled && !folders.has(PROBES[kind].folder?.(subject) ?? '')) continue;
      const newAnswer = probe(kind, subject, listings);
      if (isUnsettled || newAnswer !== answer) changes.push({ ...observation, newAnswer });
    }
    return changes;
  }

  /** The same, and the new answers are kept. */
  update(folders?: Folders): Change[] {
    const changes = this.changes(folders);
    for (const { kind, subject, newAnswer } of changes) {
      this.#observations.set(keyOf(kind, subject), { kind, subject, answer: newAnswer });
    }
    this.#listings = new Listings();
    return changes;
  }

  /**
   * Marks the inputs that changed since a time, even if they changed back.
   *
   * @returns All that are unsettled.
   */
  settle(since: number): Observation[] {
    for (const change of this.changes()) this.#unsettle(change);
    for (const observation of this.#observations.values()) {
      const witness = PROBES[observation.kind].witness?.(observation.subject);
      const changed = witness === undefined ? 0 : (statOf(witness)?.ctimeMs ?? 0);
      // A time in the future comes from another machine's clock, and says nothing.
      if (changed > since && changed <= Date.now() + 1) this.#unsettle(observation);
    }
    return this.all().filter(({ isUnsettled }) => isUnsettled);
  }

  #unsettle({ kind, subject, answer }: Observation): void {
    this.#observations.set(keyOf(kind, subject), { kind, subject, answer, isUnsettled: true });
  }
}

function keyOf(kind: ProbeKind, subject: string): string {
  return `${kind} ${subject}`;
}
