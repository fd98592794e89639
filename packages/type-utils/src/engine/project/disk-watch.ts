import fs from 'node:fs';

import { engineObserver } from './observer';

/** So few paths are checked on every question. */
const CHEAP_PATH_COUNT = 50;
/** More paths are checked at most so often that it takes half a percent of the time. */
const IDLE_TIME_PER_SWEEP_TIME = 200;
/** A write in the same clock tick as the one before leaves the timestamps as they were. */
const CLOCK_TICK_MS = 20;

interface Observation {
  stamp: string;
  /** The content of a directory, or of a file too young for its timestamps to be trusted. */
  content: string | undefined;
}

/** Notices that files or directory listings changed under a long-lived process. */
export class DiskWatch {
  readonly #observed = new Map<string, Observation>();
  #nextSweep = 0;

  add(paths: Iterable<string>): void {
    for (const path of paths) {
      if (!this.#observed.has(path)) this.#observed.set(path, observe(path));
    }
  }

  /** Checks `path` for certain, and the other paths if that is cheap, due or `thorough`. */
  hasChanged(path: string, thorough: boolean): boolean {
    // An observer lints once, and checks for itself that the disk stood still meanwhile.
    if (engineObserver()) return this.#differs(path);
    const start = performance.now();
    if (!thorough && this.#observed.size > CHEAP_PATH_COUNT && start < this.#nextSweep) {
      return this.#differs(path);
    }
    for (const each of this.#observed.keys()) if (this.#differs(each)) return true;
    const end = performance.now();
    this.#nextSweep = end + (end - start) * IDLE_TIME_PER_SWEEP_TIME;
    return false;
  }

  #differs(path: string): boolean {
    const before = this.#observed.get(path);
    if (!before) return false;
    const stats = statOf(path);
    if (before.content === undefined) return stampOf(stats) !== before.stamp;
    if (stampOf(stats) === before.stamp) return false;
    if (contentOf(path, stats) !== before.content) return true;
    this.#observed.set(path, observe(path));
    return false;
  }
}

function observe(path: string): Observation {
  const stats = statOf(path);
  const isYoung = stats !== undefined && Date.now() - stats.ctimeMs < CLOCK_TICK_MS;
  const keepsContent = isYoung || stats?.isDirectory() === true;
  return {
    stamp: isYoung ? 'untrusted' : stampOf(stats),
    content: keepsContent ? contentOf(path, stats) : undefined,
  };
}

function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function stampOf(stats: fs.Stats | undefined): string {
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : 'missing';
}

function contentOf(path: string, stats: fs.Stats | undefined): string | undefined {
  try {
    return stats?.isDirectory() === true
      ? fs
          .readdirSync(path)
          .filter((name) => !name.startsWith('.'))
          .join('/')
      : fs.readFileSync(path, 'latin1');
  } catch {
    return undefined;
  }
}
