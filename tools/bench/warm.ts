import fs from 'node:fs';
import path from 'node:path';

import { contest } from './contest';
import { assertFinds, readOxlintReport } from './findings';
import type { Cost } from './measure';
import { setUpOxlint } from './oxlint';
import { COMMAND_ARGS, LABELS } from './tools';

/** A file of middling size that nothing imports, as a test or an entry point is. */
export function addLeaf(directory: string, model: string): string {
  const leaf = path.join(directory, model.replace(/\.ts$/, '.leaf.ts'));
  fs.copyFileSync(path.join(directory, model), leaf);
  return leaf;
}

/** Runs of the `veritype` command, which has a cache. */
export async function warmRuns(
  directory: string,
  typicalFile: string,
  runs: number,
): Promise<Record<string, Cost>> {
  const leaf = addLeaf(directory, typicalFile);
  const original = fs.readFileSync(leaf, 'utf8');
  const cache = path.join(directory, 'node_modules/.cache');
  const contenders = [
    {
      label: LABELS.emptyCache,
      args: COMMAND_ARGS,
      prepare: (): void => {
        fs.writeFileSync(leaf, original);
        fs.rmSync(cache, { recursive: true, force: true });
      },
    },
    { label: LABELS.unchanged, args: COMMAND_ARGS },
    {
      label: LABELS.edited,
      args: COMMAND_ARGS,
      prepare: (): void => {
        fs.appendFileSync(leaf, '\nPromise.resolve();\n');
      },
    },
    { label: LABELS.oxlint, args: setUpOxlint(directory), read: readOxlintReport },
  ];
  try {
    return await contest(directory, contenders, runs, (findingsOf) => {
      const cold = findingsOf(LABELS.emptyCache);
      assertFinds(findingsOf(LABELS.unchanged), cold, 1);
      assertFinds(findingsOf(LABELS.oxlint), cold, 0);
      const [, { files, places }] = cold;
      const line = original.split('\n').length + 1;
      const added = `no-floating-promises ${path.relative(directory, leaf)}:${String(line)}`;
      const expected = { files, places: new Set([...places, added]) };
      assertFinds(findingsOf(LABELS.edited), ['a run with no cache', expected], 1);
    });
  } finally {
    fs.rmSync(leaf);
  }
}
