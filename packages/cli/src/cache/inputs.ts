import { probe, type ProbeKind } from './probes';
import { unrecorded } from './recorder';

export type Observation = readonly [kind: ProbeKind, subject: string, answer: string];

/** What some results were computed from: questions about the disk, with the answers of that time. */
export class Inputs {
  readonly #observations = new Map<string, Observation>();

  constructor(observations: readonly Observation[] = []) {
    for (const each of observations) this.#observations.set(`${each[0]} ${each[1]}`, each);
  }

  /** Records an input, unless it is known, and returns its recorded answer. */
  note(kind: ProbeKind, subject: string): string {
    const key = `${kind} ${subject}`;
    let observation = this.#observations.get(key);
    if (!observation) {
      observation = [kind, subject, unrecorded(() => probe(kind, subject))];
      this.#observations.set(key, observation);
    }
    return observation[2];
  }

  has(kind: ProbeKind, subject: string): boolean {
    return this.#observations.has(`${kind} ${subject}`);
  }

  /** Asks every question again, keeps the new answers, and returns those that differ. */
  update(): { kind: ProbeKind; subject: string; before: string; after: string }[] {
    return unrecorded(() =>
      [...this.#observations].flatMap(([key, [kind, subject, before]]) => {
        const after = probe(kind, subject);
        if (after === before) return [];
        this.#observations.set(key, [kind, subject, after]);
        return [{ kind, subject, before, after }];
      }),
    );
  }

  toJSON(): Observation[] {
    return [...this.#observations.values()];
  }
}
