import type { ChildProcess } from 'node:child_process';

import type { LintCache } from '../cache/lint-cache';
import { startChild } from '../child-process';
import { CommandError } from '../command-error';
import type { LintedFile } from '../lint/results';
import type { SourceFile } from '../lint/source-file';
import type { Setup } from '../lint/target';
import { printNote } from '../report/terminal';
import { batchesOf, type Concurrency, workerCount } from './batches';
import type { Request, Response } from './protocol';

export interface PoolJob {
  readonly setup: Setup;
  readonly cache: LintCache | undefined;
  /** Lints a file in this process, which is one of the workers. */
  readonly lintHere: (source: SourceFile) => Promise<void>;
  /** Takes the result of another. */
  readonly finish: (linted: LintedFile) => void;
}

/** Hands out whole projects, each to the first worker that is free. */
export async function lintInParallel(
  sources: readonly SourceFile[],
  concurrency: Concurrency,
  job: PoolJob,
): Promise<void> {
  const queue = batchesOf(sources);
  const length = workerCount(concurrency, queue) - 1;
  const workers = Array.from({ length }, () => new Worker(job));
  const lintHere = async (): Promise<void> => {
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      for (const source of batch) await job.lintHere(source);
    }
  };
  try {
    const others = Promise.all(workers.map((worker) => worker.serve(queue, length + 1)));
    const own = lintHere().then(() => {
      for (const worker of workers) if (!worker.hasWork) worker.end();
    });
    await Promise.all([own, others]);
    // What a worker that died has given back.
    await lintHere();
  } finally {
    queue.length = 0;
    for (const worker of workers) worker.end();
  }
}

class Worker {
  readonly #job: PoolJob;
  readonly #process: ChildProcess = startChild('worker', process.argv.slice(2));
  /** Those who wait for a response, in order. Each gets undefined if the process has ended. */
  readonly #waiting: ((response: Response | undefined) => void)[] = [];
  #hasEnded = false;
  hasWork = false;

  constructor(job: PoolJob) {
    this.#job = job;
    const onEnd = (): void => {
      this.#hasEnded = true;
      for (const resolve of this.#waiting.splice(0)) resolve(undefined);
    };
    this.#process.on('message', (response: Response) => {
      this.#waiting.shift()?.(response);
    });
    this.#process.on('error', onEnd).on('exit', onEnd);
  }

  async serve(queue: SourceFile[][], workers: number): Promise<void> {
    const { setup, cache, finish } = this.#job;
    // A process that is outdated must not pass off its inputs as those of a new one.
    const state = cache?.isOutdated === false ? cache.toState() : undefined;
    if (!(await this.#ask({ type: 'start', setup, cache: state }))) return;
    const done: string[] = [];
    let hasLostWork = false;
    const lintWhile = async (leastLeft: number): Promise<void> => {
      while (queue.length >= leastLeft && !this.#hasEnded) {
        const sources = queue.shift() ?? [];
        this.hasWork = true;
        const response = await this.#ask({ type: 'lint', sources });
        if (response?.type !== 'linted') {
          queue.push(sources);
          hasLostWork = true;
          return;
        }
        (JSON.parse(response.json) as LintedFile[]).forEach(finish);
        done.push(...sources.map(({ file }) => file));
      }
    };
    // This process is busy for a whole file at a time, so a second batch waits in the worker.
    await Promise.all([lintWhile(1), lintWhile(2 * workers)]);
    if (hasLostWork) printNote('A worker ended early, so the others lint its files.');
    const last = await this.#ask({ type: 'finish' });
    if (last?.type === 'finished' && last.cache) cache?.add(last.cache, done);
  }

  end(): void {
    this.#hasEnded = true;
    this.#process.kill();
  }

  async #ask(request: Request): Promise<Response | undefined> {
    if (this.#hasEnded) return undefined;
    const response = await new Promise<Response | undefined>((resolve) => {
      this.#waiting.push(resolve);
      this.#process.send(request);
    });
    if (response?.type === 'failed') throw new CommandError(response.message);
    return response;
  }
}
