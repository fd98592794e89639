import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

import writeFileAtomic from 'write-file-atomic';

import { digestOf } from './cache/probes';
import { describeError } from './command-error';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Rewrite {
  readonly file: string;
  /** Of the bytes that the new text was made from. */
  readonly digest: string;
  readonly text: string;
}

/** Why a file must not be rewritten, if there is a reason. */
export function obstacleTo({ file, digest }: Omit<Rewrite, 'text'>): string | undefined {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    return `it cannot be read any more (${describeError(error)}).`;
  }
  if (digestOf(bytes) !== digest) return 'it changed meanwhile. Run the command again.';
  if (!isUtf8(bytes)) return 'it is not valid UTF-8. Save it as UTF-8.';
  return (fs.statSync(file).mode & 0o222) === 0 ? 'it is read-only.' : undefined;
}

/**
 * Replaces each file in one step, through a link if it is one, and with its mode and owner. An
 * interrupt takes effect after the last.
 *
 * @returns The reason for each file that was left as it was.
 */
export async function rewriteFiles(rewrites: readonly Rewrite[]): Promise<Map<string, string>> {
  const stop = (signal: (typeof INTERRUPTS)[number]): never =>
    process.exit(128 + constants.signals[signal]);
  const refused = new Map<string, string>();
  for (const signal of INTERRUPTS) process.on(signal, stop);
  for (const rewrite of rewrites) {
    try {
      const obstacle = obstacleTo(rewrite);
      if (obstacle === undefined) writeFileAtomic.sync(rewrite.file, rewrite.text);
      else refused.set(rewrite.file, obstacle);
    } catch (error) {
      refused.set(rewrite.file, `it cannot be written (${describeError(error)}).`);
    }
  }
  // Two turns of the event loop, so that it has polled for a signal that came meanwhile.
  await setImmediate();
  await setImmediate();
  for (const signal of INTERRUPTS) process.off(signal, stop);
  return refused;
}
