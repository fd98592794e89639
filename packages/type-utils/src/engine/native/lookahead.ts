/** A question inside a batch costs about a quarter of one that travels alone. */
const WORTHWHILE_SHARE = 0.3;
/** Deeper routes are too rare to learn from, and recursive types would make them endless. */
const MAX_ROUTE_LENGTH = 4;

/** One way to reach a type, a symbol or a signature: "the return type of an argument", say. */
export class Route {
  /** How many handles were first reached this way. */
  arrivals = 0;
  /** How many of them were then asked each question. */
  readonly asked = new Map<string, number>();
  readonly #root: Route;
  readonly #length: number;
  readonly #next = new Map<number | string, Route>();

  constructor(root?: Route, length = 0) {
    this.#root = root ?? this;
    this.#length = length;
  }

  /** The route that goes one step further. */
  via(step: number | string): Route {
    if (this.#length === MAX_ROUTE_LENGTH * 2) return this.#root.via(step);
    let route = this.#next.get(step);
    if (!route) this.#next.set(step, (route = new Route(this.#root, this.#length + 1)));
    return route;
  }

  usuallyLeadsTo(question: string): boolean {
    const count = this.asked.get(question) ?? 0;
    return count > 1 && count >= this.arrivals * WORTHWHILE_SHARE;
  }
}

/** A handle, a list of handles, or something that leads no further. */
type Answer = object | readonly object[] | boolean | undefined;

interface Ledger {
  readonly answers: Map<object, Answer>;
  /** Answers that nobody has asked for yet. */
  readonly guesses: Map<object, Answer>;
  /** For each route on which the question came up, how many recent arrivals were considered. */
  readonly considered: Map<Route, { readonly recent: readonly object[]; count: number }>;
}

/**
 * Saves round trips. Rules treat alike what they reach alike, so it learns which questions follow
 * each route, and sends along with a question its repeats for the others that came that way.
 */
export class Lookahead {
  readonly #root: Route;
  readonly #sortOf: (handle: object) => number;
  readonly #routes = new Map<object, Route>();
  readonly #ledgers = new Map<string, Ledger>();
  readonly #recent = new Map<Route, object[]>();

  /**
   * @param root What was learnt so far, which outlives a program.
   * @param sortOf Handles of one sort can be asked the same questions.
   */
  constructor(root: Route, sortOf: (handle: object) => number) {
    this.#root = root;
    this.#sortOf = sortOf;
  }

  /** What the previous file did not ask, the next one will not. */
  beginFile(): void {
    for (const recent of this.#recent.values()) recent.length = 0;
    for (const { considered } of this.#ledgers.values()) {
      for (const progress of considered.values()) progress.count = 0;
    }
  }

  /** Notes a handle that came straight from syntax. */
  arrive(handle: object | undefined, place: number): void {
    if (handle) this.#arrive(handle, this.#root, place);
  }

  ask<Subject extends object, Result extends Answer>(
    question: string,
    subjects: readonly Subject[],
    fetch: (subjects: readonly Subject[]) => readonly Result[],
  ): Result[] {
    const ledger = this.#ledgerOf(question);
    const { answers, guesses } = ledger;
    const fresh = subjects.filter((subject) => !answers.has(subject));
    for (const subject of fresh) this.#count(question, ledger, subject);
    const missing = fresh.filter((subject) => !guesses.has(subject));
    if (missing.length > 0) this.#fetch(question, ledger, missing, fetch);
    for (const subject of fresh) {
      if (guesses.has(subject)) answers.set(subject, guesses.get(subject));
      guesses.delete(subject);
    }
    return subjects.map((subject) => answers.get(subject) as Result);
  }

  #fetch<Subject extends object>(
    question: string,
    ledger: Ledger,
    needed: readonly Subject[],
    fetch: (subjects: readonly Subject[]) => readonly Answer[],
  ): void {
    let subjects = [...new Set([...needed, ...(this.#likely(question, ledger) as Subject[])])];
    let results: readonly Answer[];
    try {
      results = fetch(subjects);
    } catch (error) {
      // A guess must not fail the run.
      if (subjects.length === needed.length) throw error;
      results = fetch((subjects = [...needed]));
    }
    subjects.forEach((subject, index) => {
      const result = results[index];
      ledger.guesses.set(subject, result);
      if (typeof result !== 'object') return;
      const from = this.#routes.get(subject) ?? this.#root;
      if (!Array.isArray(result)) this.#arrive(result, from, question);
      else for (const handle of result as object[]) this.#arrive(handle, from, question);
    });
  }

  #likely(question: string, { answers, guesses, considered }: Ledger): object[] {
    const likely: object[] = [];
    for (const [route, progress] of considered) {
      const { recent, count } = progress;
      if (count === recent.length || !route.usuallyLeadsTo(question)) continue;
      for (const handle of recent.slice(count)) {
        if (!answers.has(handle) && !guesses.has(handle)) likely.push(handle);
      }
      progress.count = recent.length;
    }
    return likely;
  }

  #count(question: string, { considered }: Ledger, subject: object): void {
    const route = this.#routes.get(subject);
    if (!route) return;
    route.asked.set(question, (route.asked.get(question) ?? 0) + 1);
    if (!considered.has(route)) considered.set(route, { recent: this.#recentOn(route), count: 0 });
  }

  #arrive(handle: object, from: Route, step: number | string): void {
    if (this.#routes.has(handle)) return;
    const route = from.via(step).via(this.#sortOf(handle));
    route.arrivals++;
    this.#routes.set(handle, route);
    this.#recentOn(route).push(handle);
  }

  #recentOn(route: Route): object[] {
    let recent = this.#recent.get(route);
    if (!recent) this.#recent.set(route, (recent = []));
    return recent;
  }

  #ledgerOf(question: string): Ledger {
    let ledger = this.#ledgers.get(question);
    if (!ledger) {
      ledger = { answers: new Map(), guesses: new Map(), considered: new Map() };
      this.#ledgers.set(question, ledger);
    }
    return ledger;
  }
}
