import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

import type { Folders } from '../cache/inputs';

/** An editor saves in several steps. */
const SETTLE_MS = 15;
const LEAST_SWEEP_INTERVAL_MS = 1000;
/** Sweeps take at most this share of the time. */
const SWEEP_SHARE = 0.02;

/**
 * Waits for a change on disk. Events only say where to look. A sweep of everything now and then finds
 * what they miss: installed packages, network drives, and folders past the system's limit on watches.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, fs.FSWatcher | undefined>();
  #touched = new Set<string>();
  #wake?: () => void;
  #sweepInterval = LEAST_SWEEP_INTERVAL_MS;

  /**
   * @param hasChanged Whether something that matters differs in some folders, or anywhere.
   * @returns The folders for which it said so.
   */
  async nextChange(
    folders: ReadonlySet<string>,
    hasChanged: (folders: Folders) => boolean,
  ): Promise<Folders> {
    this.#watch(folders);
    let due = performance.now() + this.#sweepInterval;
    for (;;) {
      const touched = this.#touched;
      this.#touched = new Set();
      if (hasChanged(touched)) return touched;
      await this.#nextEvent(due - performance.now());
      if (performance.now() < due) continue;
      const start = performance.now();
      if (hasChanged(undefined)) return undefined;
      const interval = (performance.now() - start) / SWEEP_SHARE;
      this.#sweepInterval = Math.max(LEAST_SWEEP_INTERVAL_MS, interval);
      due = performance.now() + this.#sweepInterval;
    }
  }

  async #nextEvent(timeout: number): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, Math.max(0, timeout));
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    await sleep(SETTLE_MS);
  }

  #watch(folders: ReadonlySet<string>): void {
    for (const [folder, watcher] of this.#watchers) {
      if (watcher && folders.has(folder)) continue;
      watcher?.close();
      this.#watchers.delete(folder);
    }
    for (const folder of folders) {
      if (this.#watchers.has(folder) || !fs.existsSync(folder)) continue;
      this.#watchers.set(folder, this.#start(folder));
      // It may have changed before the watch began.
      this.#touched.add(folder);
    }
  }

  #start(folder: string): fs.FSWatcher | undefined {
    const onEvent = (): void => {
      this.#touched.add(folder);
      this.#wake?.();
      // A watch ends with its folder, even if another of that name comes.
      if (!fs.existsSync(folder)) stop();
    };
    const stop = (): void => {
      this.#watchers.get(folder)?.close();
      this.#watchers.delete(folder);
    };
    try {
      return fs.watch(folder, onEvent).on('error', stop);
    } catch {
      return undefined;
    }
  }
}
