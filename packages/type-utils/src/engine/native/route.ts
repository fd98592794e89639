import type { AnyQuestion } from './lookahead';

/** A question of weight 1 that travels with others costs about this share of one that travels alone. */
const WORTHWHILE_SHARE = 0.06;
/** Longer routes are too rare to learn from, and recursive types would make them endless. */
const MAX_ROUTE_LENGTH = 2;
/** Until so many subjects have come a route, it also follows what similar routes have learnt. */
const TELLING_ARRIVALS = 10;
const SORT_COUNT = 512;
const NONE: readonly never[] = [];

/**
 * One way to reach a type, a symbol or a signature: "the return type of an argument", say. All
 * programs share it, so it holds nothing of any.
 */
export class Route {
  /** The questions that are asked of enough of what comes this way. */
  usualQuestions: readonly AnyQuestion[] = NONE;
  readonly #asked = new Map<AnyQuestion, number>();
  readonly #next = new Map<number, Route>();
  readonly #root: Route;
  readonly #length: number;
  /** Stands for the early days of all routes that end as this one does. */
  #mentor: Route | undefined;
  #arrivals = 0;
  /** Up to this many arrivals, every usual question stays so. */
  #reviewAt = Infinity;

  constructor(root?: Route, length = 0, mentor?: Route) {
    this.#root = root ?? this;
    this.#length = length;
    this.#mentor = mentor;
  }

  get borrowedQuestions(): readonly AnyQuestion[] {
    return this.#mentor?.usualQuestions ?? NONE;
  }

  /** The route that goes one step further, to a subject of some sort. */
  via(step: number, sort: number, commonStep: number): Route {
    const root = this.#root;
    if (this.#length >= MAX_ROUTE_LENGTH) return root.via(step, sort, commonStep);
    const key = step * SORT_COUNT + sort;
    let route = this.#next.get(key);
    if (!route) {
      const mentorKey = ~(commonStep * SORT_COUNT + sort);
      const mentor = root.#next.get(mentorKey) ?? new Route();
      root.#next.set(mentorKey, mentor);
      this.#next.set(key, (route = new Route(root, this.#length + 1, mentor)));
    }
    return route;
  }

  countArrival(): void {
    if (++this.#arrivals > this.#reviewAt) this.#review(this.usualQuestions);
    if (this.#arrivals > TELLING_ARRIVALS) this.#mentor = undefined;
    this.#mentor?.countArrival();
  }

  /** @returns Whether the question has just become a usual one. */
  countQuestion(question: AnyQuestion): boolean {
    this.#mentor?.countQuestion(question);
    this.#asked.set(question, (this.#asked.get(question) ?? 0) + 1);
    if (this.usualQuestions.includes(question) || this.#limitOf(question) < this.#arrivals) {
      return false;
    }
    this.#review([...this.usualQuestions, question]);
    return true;
  }

  #review(questions: readonly AnyQuestion[]): void {
    this.usualQuestions = questions.filter((each) => this.#limitOf(each) >= this.#arrivals);
    this.#reviewAt = Math.min(...this.usualQuestions.map((each) => this.#limitOf(each)));
  }

  /** The most arrivals among which the question would be usual. */
  #limitOf(question: AnyQuestion): number {
    return (this.#asked.get(question) ?? 0) / (WORTHWHILE_SHARE * question.weight);
  }
}
