import type { Route } from './route';
import type { Method, Outbox, Request } from './wire/outbox';

/** A handle, a list of handles, or something that leads no further. */
export type Answer = object | readonly object[] | boolean | undefined;

/** Something that can be asked of a subject. It belongs to no program: `Context` stands for that. */
export interface Question<Context, About extends Subject, Result extends Answer> {
  /** Unique among questions and places. */
  readonly step: number;
  readonly method: Method;
  /** How large its answers are, beside one type. */
  readonly weight: number;
  /** A question that the compiler must have had first, if only earlier in the same batch. */
  readonly follows?: Question<Context, About, Answer>;
  params(subject: About, context: Context): string;
  read(result: never, context: Context): Result;
  /** The answer, boxed, if it is at hand without the compiler. */
  recall?(subject: About, context: Context): [Result] | undefined;
}

export type AnyQuestion = Question<unknown, Subject, Answer>;

let stepCount = 0;

/** The first of some numbers that no other step has. */
export function newSteps(count = 1): number {
  return (stepCount += count) - count;
}

/** A type, a symbol or a signature. */
export class Subject {
  route: Route | undefined;
  /** The latest question about it, which leads on to the earlier ones. */
  inquiry: Inquiry | undefined;

  /** @param sort Subjects of one sort are asked the same questions. Below 512. */
  constructor(readonly sort: number) {}
}

/** One question about one subject. */
class Inquiry implements Request {
  state: 'answered' | 'open' | 'pending' = 'open';
  isUsed = false;
  /** The answer, or why there is none. */
  outcome: Answer | string;

  constructor(
    readonly lookahead: Lookahead<unknown>,
    readonly question: AnyQuestion,
    readonly subject: Subject,
    readonly earlier: Inquiry | undefined,
  ) {}

  get method(): Method {
    return this.question.method;
  }

  params(): string {
    return this.question.params(this.subject, this.lookahead.context);
  }

  receive(result: unknown): void {
    this.answer(this.question.read(result as never, this.lookahead.context));
  }

  answer(answer: Answer): void {
    this.state = 'answered';
    this.outcome = answer;
    if (typeof answer !== 'object') return;
    const { lookahead, question, subject } = this;
    if (!Array.isArray(answer)) lookahead.arrive(answer, question.step, subject.route);
    else
      for (const each of answer as object[]) lookahead.arrive(each, question.step, subject.route);
  }

  fail(reason: string): void {
    this.state = 'open';
    this.outcome = reason;
  }
}

/**
 * Saves round trips. Rules treat alike what they reach alike, so it learns which questions follow
 * each route, and sends those along with the next request that has to travel.
 */
export class Lookahead<Context> {
  readonly #root: Route;
  readonly #outbox: Pick<Outbox, 'add' | 'collect' | 'flush'>;
  /** What came by each route for the current file. */
  readonly #recent = new Map<Route, Subject[]>();

  /** @param root What was learnt so far, which outlives a program. */
  constructor(
    root: Route,
    outbox: Pick<Outbox, 'add' | 'collect' | 'flush'>,
    readonly context: Context,
  ) {
    this.#root = root;
    this.#outbox = outbox;
  }

  /** What the previous file did not ask, the next one will not. */
  endFile(): void {
    this.#recent.clear();
  }

  /**
   * Notes an answer that came by a step: from another subject's route, or from the syntax.
   *
   * @param commonStep One that stands for all steps like this one.
   */
  arrive(subject: object | undefined, step: number, from = this.#root, commonStep = step): void {
    if (!(subject instanceof Subject) || subject.route) return;
    const route = from.via(step, subject.sort, commonStep);
    subject.route = route;
    route.countArrival();
    const recent = this.#recent.get(route);
    if (recent) recent.push(subject);
    else this.#recent.set(route, [subject]);
    for (const question of route.usualQuestions) this.#expect(this.#inquiry(question, subject));
    for (const question of route.borrowedQuestions) this.#expect(this.#inquiry(question, subject));
  }

  ask<About extends Subject, Result extends Answer>(
    question: Question<Context, About, Result>,
    subject: About,
  ): Result {
    const inquiry = this.#inquiry(question, subject);
    if (!inquiry.isUsed) {
      inquiry.isUsed = true;
      const { route } = subject;
      if (route?.countQuestion(question)) this.expect(question, this.#recent.get(route) ?? []);
    }
    if (inquiry.state !== 'answered') this.#fetch(inquiry);
    return inquiry.outcome as Result;
  }

  /** Sends the question along with the next request. */
  expect(question: AnyQuestion, subjects: readonly Subject[]): void {
    for (const subject of subjects) this.#expect(this.#inquiry(question, subject));
  }

  #fetch(inquiry: Inquiry): void {
    this.#outbox.collect();
    this.#expect(inquiry);
    if (inquiry.state === 'pending') this.#outbox.flush();
    if (inquiry.state !== 'answered') throw new Error(inquiry.outcome as string);
  }

  #inquiry(question: AnyQuestion, subject: Subject): Inquiry {
    let { inquiry } = subject;
    while (inquiry && inquiry.question !== question) inquiry = inquiry.earlier;
    return inquiry ?? (subject.inquiry = new Inquiry(this, question, subject, subject.inquiry));
  }

  #expect(inquiry: Inquiry): void {
    if (inquiry.state !== 'open') return;
    const { question, subject } = inquiry;
    const recalled = question.recall?.(subject, this.context);
    if (recalled) inquiry.answer(recalled[0]);
    else {
      if (question.follows) this.#expect(this.#inquiry(question.follows, subject));
      inquiry.state = 'pending';
      this.#outbox.add(inquiry);
    }
  }
}
