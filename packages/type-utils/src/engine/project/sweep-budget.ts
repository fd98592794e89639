import { performance } from 'node:perf_hooks';

/** A run that never rests spends at most this share of its time on looking for changes. */
const SHARE_OF_TIME = 0.005;
const MAX_CREDIT_MS = 20;

/** Says when there is time to check every watched path. */
export class SweepBudget {
  /** Set for a file that an editor may have asked for, whose checks are made whatever they cost. */
  isWaived = false;
  #creditMs = MAX_CREDIT_MS;
  #askedAt = 0;

  allows(): boolean {
    const now = performance.now();
    this.#creditMs = Math.min(
      MAX_CREDIT_MS,
      this.#creditMs + (now - this.#askedAt) * SHARE_OF_TIME,
    );
    this.#askedAt = now;
    return this.isWaived || this.#creditMs >= 0;
  }

  charge<Result>(sweep: () => Result): Result {
    const start = performance.now();
    const result = sweep();
    if (!this.isWaived) this.#creditMs -= performance.now() - start;
    return result;
  }
}
