import fs from 'node:fs';
import path from 'node:path';

import { contest } from './contest';
import { assertFinds, assertSame } from './findings';
import { packageName } from './generated-monorepo';
import type { Cost } from './measure';
import { COMMAND, LABELS } from './tools';

const command = (...args: string[]): string[] => [COMMAND, '-f', 'json', ...args];

/** What the cache costs and saves in a whole monorepo. */
export async function cacheRuns(directory: string, runs: number): Promise<Record<string, Cost>> {
  // In a package that nearly all others reference.
  const name = `packages/${packageName(1)}/src/new.ts`;
  const [added, cache] = [path.join(directory, name), path.join(directory, 'node_modules/.cache')];
  const contenders = [
    {
      label: LABELS.noCache,
      args: command('packages', '--no-cache'),
      prepare: (): void => {
        for (const each of [added, cache]) fs.rmSync(each, { recursive: true, force: true });
      },
    },
    { label: LABELS.emptyCache, args: command('packages') },
    { label: LABELS.unchanged, args: command('packages') },
    {
      label: LABELS.newFile,
      args: command('packages'),
      prepare: (): void => {
        fs.writeFileSync(added, 'Promise.resolve();\n');
      },
    },
  ];
  return await contest(directory, contenders, runs, (findingsOf) => {
    const whole = findingsOf(LABELS.noCache);
    assertSame(findingsOf(LABELS.emptyCache), whole);
    assertSame(findingsOf(LABELS.unchanged), whole);
    const [, { files, places }] = whole;
    const expected = {
      files: files + 1,
      places: new Set([...places, `no-floating-promises ${name}:1`]),
    };
    assertSame(findingsOf(LABELS.newFile), ['a run with no cache', expected]);
  }).finally(() => {
    fs.rmSync(added, { force: true });
  });
}

/** Runs on one file, as a commit hook makes them, which must not pay for the other packages. */
export async function oneFileRuns(directory: string, runs: number): Promise<Record<string, Cost>> {
  const name = `packages/${packageName(1)}/src/leaf.ts`;
  const leaf = path.join(directory, name);
  const text =
    "import { load0 } from './rows0.js';\nlet rows = load0('rows.txt');\nexport const first = rows;\n";
  const prepare = (): void => {
    fs.writeFileSync(leaf, text);
  };
  const contenders = [
    { label: LABELS.oneFile, args: command(name, '--no-cache'), prepare },
    { label: LABELS.rootFile, args: command('vitest.config.ts', '--no-cache') },
    { label: LABELS.fixedFile, args: command(name, '--no-cache', '--fix') },
  ];
  return await contest(directory, contenders, runs, (findingsOf) => {
    const expected = { files: 1, places: new Set([`prefer-const ${name}:2`]) };
    assertSame(findingsOf(LABELS.oneFile), ['the file as it was', expected]);
    assertFinds(findingsOf(LABELS.rootFile), findingsOf(LABELS.oneFile), 0);
    if (fs.readFileSync(leaf, 'utf8') !== text.replace('let', 'const')) {
      throw new Error('`--fix` did not fix the file, so its time does not count.');
    }
  }).finally(() => {
    fs.rmSync(leaf, { force: true });
  });
}

export async function concurrencyRuns(
  directory: string,
  engine: string,
  runs: number,
): Promise<Record<string, Cost>> {
  const args = command('packages', '--no-cache', '--engine', engine);
  const contenders = [
    { label: LABELS.oneWorker, args },
    { label: LABELS.twoWorkers, args: [...args, '--concurrency', '2'] },
  ];
  return await contest(directory, contenders, runs, (findingsOf) => {
    assertSame(findingsOf(LABELS.twoWorkers), findingsOf(LABELS.oneWorker));
  });
}
