import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

import { contest } from './contest';
import { median, rounded } from './measure';
import { rslintIn } from './rslint';
import { configFile } from './sandbox';
import { COMMAND, LABELS } from './tools';
import { addLeaf } from './warm';

const SAVES = 9;
/** People do not save again at once, and the command stores its cache meanwhile. */
const PAUSE_MS = 1000;

/** The seconds from saving a file to the new report, beside those of a whole run of rslint. */
export async function watchRuns(
  directory: string,
  typicalFile: string,
  runs: number,
): Promise<Record<string, number>> {
  const leaf = addLeaf(directory, typicalFile);
  try {
    const costs = await contest(directory, [rslintIn(directory)], runs, (findingsOf) => {
      if (findingsOf(LABELS.rslint)[1].places.size === 0) throw new Error('rslint found nothing.');
    });
    const seconds = rounded(median(await timeSaves(directory, leaf)), 3);
    console.error(`  ${LABELS.watch}: ${seconds.toFixed(2)} s`);
    return { [LABELS.rslint]: costs[LABELS.rslint]?.seconds ?? NaN, [LABELS.watch]: seconds };
  } finally {
    fs.rmSync(leaf);
  }
}

async function timeSaves(directory: string, leaf: string): Promise<number[]> {
  const command = spawn(process.execPath, [COMMAND, '-c', configFile('native'), 'src', '--watch'], {
    cwd: directory,
    env: { ...process.env, VERITYPE_ENGINE: '', NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const lines = createInterface({ input: command.stdout })[Symbol.asyncIterator]();
  const readUntil = async (start: string): Promise<void> => {
    for (let line = await lines.next(); line.done !== true; line = await lines.next()) {
      if (line.value.startsWith(start)) return;
    }
    throw new Error('`veritype --watch` ended.');
  };
  const samples: number[] = [];
  try {
    await readUntil('Linted ');
    while (samples.length < SAVES) {
      await sleep(PAUSE_MS);
      const text = `${fs.readFileSync(leaf, 'utf8')}\nPromise.resolve();`;
      const start = performance.now();
      fs.writeFileSync(leaf, text);
      // Only a report with the bug that this edit adds counts.
      await readUntil(`${path.relative(directory, leaf)}:${String(text.split('\n').length)}:1`);
      await readUntil('Linted ');
      samples.push((performance.now() - start) / 1000);
    }
  } finally {
    command.kill();
    command.stdout.resume();
    await once(command, 'close');
  }
  return samples;
}
