import type { Answers, Question, Reply, Request, Topic } from './protocol';
import type { TypeScriptVersion } from './state';

const TIME_LIMIT_SECONDS = 15;

export type Outcome<Answer> =
  | { readonly status: 'answered'; readonly answer: Answer }
  | { readonly status: 'failed'; readonly reason: string }
  | { readonly status: 'superseded' };

interface Job {
  readonly request: Request;
  readonly settle: (outcome: Outcome<Answers[Topic]>) => void;
}

/**
 * Puts questions to the linter's worker, one at a time. A question that waits gives way to a newer
 * one on its topic, and a worker that does not answer in time is replaced.
 */
export class LinterClient {
  readonly #waiting = new Map<Topic, Job>();
  #worker: Worker | undefined;
  #version: TypeScriptVersion | undefined;
  #isReady = false;
  #running: Job | undefined;
  #timer: number | undefined;

  ask<Asked extends Topic>(topic: Asked, question: Question): Promise<Outcome<Answers[Asked]>> {
    return new Promise((settle) => {
      for (const [waiting, job] of this.#waiting) {
        // A question for another compiler would start that one's download again.
        if (waiting !== topic && job.request.state.typescript === question.state.typescript)
          continue;
        job.settle({ status: 'superseded' });
        this.#waiting.delete(waiting);
      }
      this.#waiting.set(topic, {
        request: { topic, ...question },
        settle: settle as Job['settle'],
      });
      this.#advance();
    });
  }

  dispose(): void {
    this.#waiting.clear();
    this.#stop();
  }

  #advance(): void {
    const [job] = this.#waiting.values();
    if (this.#running || !job) return;
    const { typescript } = job.request.state;
    if (typescript !== this.#version) this.#start(typescript);
    if (!this.#isReady) return;
    this.#waiting.delete(job.request.topic);
    this.#running = job;
    this.#worker?.postMessage(job.request);
    this.#timer = window.setTimeout(() => {
      this.#stop();
      this.#finish({
        status: 'failed',
        reason: `The run took over ${String(TIME_LIMIT_SECONDS)} seconds, so the linter was restarted. Change the code or the config to run it again.`,
      });
    }, TIME_LIMIT_SECONDS * 1000);
  }

  #finish(outcome: Outcome<Answers[Topic]>): void {
    clearTimeout(this.#timer);
    this.#running?.settle(outcome);
    this.#running = undefined;
    this.#advance();
  }

  #start(version: TypeScriptVersion): void {
    this.#stop();
    this.#version = version;
    this.#worker = new Worker(new URL(`linter.js?typescript=${version}`, import.meta.url));
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('ready' in data) {
        this.#isReady = true;
        this.#advance();
      } else if ('answer' in data) this.#finish({ status: 'answered', answer: data.answer });
      else this.#finish({ status: 'failed', reason: `The linter failed: ${data.failure}` });
    };
    this.#worker.onerror = () => {
      const reason = 'The linter did not load. Check the connection, and edit the code to retry.';
      for (const { settle } of this.#waiting.values()) settle({ status: 'failed', reason });
      this.dispose();
      this.#finish({ status: 'failed', reason });
    };
  }

  #stop(): void {
    clearTimeout(this.#timer);
    // A worker that is ended while it downloads reports that as an error.
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = this.#version = undefined;
    this.#isReady = false;
  }
}
