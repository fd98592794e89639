import { once } from 'node:events';
import { constants } from 'node:os';

import { startChild } from '../child-process';

/** The exit code by which the watching process asks to be replaced. */
export const RESTART = 75;

/**
 * Keeps a watching process alive. Node cannot unload a config or a plugin, so when one changes, that
 * process ends and another takes over from the cache.
 */
export async function superviseWatcher(args: readonly string[]): Promise<number> {
  for (;;) {
    const watcher = startChild('watcher', args);
    const [code, signal] = (await once(watcher, 'exit')) as [number | null, NodeJS.Signals];
    if (code !== RESTART) return code ?? 128 + constants.signals[signal];
  }
}
