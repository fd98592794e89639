import { WORTHWHILE_SHARE } from '../node-question';
import type { Request } from './type-links';

/** Longer routes are too rare to learn from, and recursive types would make them endless. */
const MAX_ROUTE_LENGTH = 8;

/** One way to reach a type, a symbol or a signature: "the return type of an argument", say. */
export class Route {
  /** The questions that are asked of enough of what comes this way. */
  readonly usualQuestions = new Set<string>();
  readonly #asked = new Map<string, number>();
  readonly #next = new Map<number | string, Route>();
  readonly #root: Route;
  readonly #length: number;
  #arrivals = 0;

  constructor(root?: Route, length = 0) {
    this.#root = root ?? this;
    this.#length = length;
  }

  /** The route that goes one step further. */
  via(step: number | string): Route {
    if (this.#length === MAX_ROUTE_LENGTH) return this.#root.via(step);
    let route = this.#next.get(step);
    if (!route) this.#next.set(step, (route = new Route(this.#root, this.#length + 1)));
    return route;
  }

  countArrival(): void {
    this.#arrivals++;
    for (const question of this.usualQuestions) {
      if (!this.#isUsual(question)) this.usualQuestions.delete(question);
    }
  }

  /** @returns Whether the question has just become a usual one. */
  countQuestion(question: string): boolean {
    this.#asked.set(question, (this.#asked.get(question) ?? 0) + 1);
    if (this.usualQuestions.has(question) || !this.#isUsual(question)) return false;
    this.usualQuestions.add(question);
    return true;
  }

  #isUsual(question: string): boolean {
    const count = this.#asked.get(question) ?? 0;
    return count > 1 && count >= this.#arrivals * WORTHWHILE_SHARE;
  }
}

/** A handle, a list of handles, or something that leads no further. */
export type Answer = object | readonly object[] | boolean | undefined;

interface Question {
  readonly name: string;
  readonly request: (subject: never) => Request<Answer>;
  readonly answers: Map<object, { readonly answer: Answer; isUsed: boolean }>;
}

/**
 * Saves round trips. Rules treat alike what they reach alike, so it learns which questions follow
 * each route, and sends those along with the next question that has to travel.
 */
export class Lookahead {
  readonly #root: Route;
  readonly #sortOf: (handle: object) => number;
  readonly #send: (requests: readonly Request<Answer>[]) => readonly Answer[];
  readonly #routes = new Map<object, Route>();
  readonly #questions = new Map<string, Question>();
  /** By route, the handles that arrived for this file. */
  readonly #recent = new Map<Route, object[]>();
  readonly #expected = new Map<Question, Set<object>>();

  /**
   * @param root What was learnt so far, which outlives a program.
   * @param sortOf Handles of one sort can be asked the same questions.
   */
  constructor(
    root: Route,
    sortOf: (handle: object) => number,
    send: (requests: readonly Request<Answer>[]) => readonly Answer[],
  ) {
    this.#root = root;
    this.#sortOf = sortOf;
    this.#send = send;
  }

  /** What the previous file did not ask, the next one will not. */
  beginFile(): void {
    this.#recent.clear();
    this.#expected.clear();
  }

  /** Notes a handle that came straight from a place in the syntax. */
  arrive(handle: object | undefined, place: number): void {
    if (handle) this.#arrive(handle, this.#root, place);
  }

  /** @param name The same name must always come with the same request. */
  ask<Subject extends object, Result extends Answer>(
    name: string,
    subjects: readonly Subject[],
    request: (subject: Subject) => Request<Result>,
  ): Result[] {
    let question = this.#questions.get(name);
    if (!question) this.#questions.set(name, (question = { name, request, answers: new Map() }));
    const { answers } = question;
    for (const subject of subjects)
      if (!answers.get(subject)?.isUsed) this.#count(question, subject);
    const missing = subjects.filter((subject) => !answers.has(subject));
    if (missing.length > 0) this.#fetchWithExpected(question, missing);
    return subjects.map((subject) => {
      const entry = answers.get(subject);
      if (entry) entry.isUsed = true;
      return entry?.answer as Result;
    });
  }

  #fetchWithExpected(question: Question, needed: readonly object[]): void {
    for (const subject of needed) this.#expect(question, subject);
    const wanted = [...this.#expected].flatMap(([each, subjects]) =>
      [...subjects].map((subject) => [each, subject] as const),
    );
    this.#expected.clear();
    try {
      this.#fetch(wanted);
    } catch (error) {
      // A guess must not fail the run.
      if (wanted.length === needed.length) throw error;
      this.#fetch(needed.map((subject) => [question, subject]));
    }
  }

  #fetch(wanted: readonly (readonly [Question, object])[]): void {
    const results = this.#send(wanted.map(([{ request }, subject]) => request(subject as never)));
    wanted.forEach(([{ name, answers }, subject], index) => {
      const answer = results[index];
      answers.set(subject, { answer, isUsed: false });
      if (typeof answer !== 'object') return;
      const from = this.#routes.get(subject) ?? this.#root;
      if (!Array.isArray(answer)) this.#arrive(answer, from, name);
      else for (const handle of answer as object[]) this.#arrive(handle, from, name);
    });
  }

  #count(question: Question, subject: object): void {
    const route = this.#routes.get(subject);
    if (!route?.countQuestion(question.name)) return;
    for (const handle of this.#recent.get(route) ?? []) this.#expect(question, handle);
  }

  #arrive(handle: object, from: Route, step: number | string): void {
    if (this.#routes.has(handle)) return;
    const route = from.via(step).via(this.#sortOf(handle));
    route.countArrival();
    this.#routes.set(handle, route);
    const recent = this.#recent.get(route);
    if (recent) recent.push(handle);
    else this.#recent.set(route, [handle]);
    for (const name of route.usualQuestions) {
      const question = this.#questions.get(name);
      if (question) this.#expect(question, handle);
    }
  }

  #expect(question: Question, subject: object): void {
    if (question.answers.has(subject)) return;
    const subjects = this.#expected.get(question);
    if (subjects) subjects.add(subject);
    else this.#expected.set(question, new Set([subject]));
  }
}
