import { performance } from 'node:perf_hooks';

/** A run that never rests spends at most this share of its time on looking for changes. */
const SHARE_OF_BUSY_TIME = 0.005;
const MAX_CREDIT_MS = 20;

/**
 * Says when there is time to check every watched path. Time in which the event loop was idle pays
 * for it, so an editor checks before each file, and a run over thousands of files only now and then.
 */
export class SweepBudget {
  #creditMs = MAX_CREDIT_MS;
  #use = { active: 0, idle: 0 };

  /** Whether to sweep now. A `required` sweep cancels the debt of those before it. */
  allows(required: boolean): boolean {
    const { active, idle } = performance.eventLoopUtilization();
    const earned = idle - this.#use.idle + (active - this.#use.active) * SHARE_OF_BUSY_TIME;
    this.#use = { active, idle };
    this.#creditMs = Math.min(MAX_CREDIT_MS, this.#creditMs + earned);
    if (required) this.#creditMs = Math.max(0, this.#creditMs);
    return this.#creditMs >= 0;
  }

  charge<Result>(sweep: () => Result): Result {
    const start = performance.now();
    const result = sweep();
    this.#creditMs -= performance.now() - start;
    return result;
  }
}
