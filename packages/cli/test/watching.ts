import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

import type { ESLint } from 'eslint';

import type { Project } from './project';

export interface Watcher {
  /** Waits for a report with exactly these findings. A write can be seen half done, so others may come first. */
  readonly untilFound: (...expected: string[]) => Promise<void>;
  readonly untilNote: (part: string) => Promise<void>;
}

/** Runs `--watch` on `src` for as long as some steps take. */
export async function watching(
  project: Project,
  flags: readonly string[],
  steps: (watcher: Watcher) => Promise<void>,
): Promise<void> {
  const args = [project.bin, 'src', '--watch', '-f', 'json', ...flags];
  const command = spawn(process.execPath, args, { cwd: project.directory });
  const linesOf = (input: Readable) => createInterface({ input })[Symbol.asyncIterator]();
  const [reports, notes] = [linesOf(command.stdout), linesOf(command.stderr)];
  async function until(lines: typeof reports, isAwaited: (line: string) => boolean) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (isAwaited(line.value)) return;
    }
    throw new Error('The command has ended.');
  }
  const placesIn = (line: string) => project.placesIn(JSON.parse(line) as ESLint.LintResult[]);
  try {
    await steps({
      untilFound: (...expected) =>
        until(reports, (line) => placesIn(line).join() === expected.join()),
      untilNote: (part) => until(notes, (line) => line.includes(part)),
    });
  } finally {
    command.kill();
  }
  // The pipes close only once the watching process has ended too.
  await once(command, 'close');
}
