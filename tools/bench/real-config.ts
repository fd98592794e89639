import fs from 'node:fs';
import path from 'node:path';

import { contest } from './contest';
import { assertSame } from './findings';
import type { Cost } from './measure';
import { configFile } from './sandbox';
import { COMMAND, LABELS } from './tools';

/** A finding for each of the other plugins: its imports are out of order, and badly spaced. */
const PLANTED =
  "import * as own from './index.js';\nimport  * as fs from 'fs';\nexport { fs, own };\n";

/** The cache under a config with other plugins: ours, import-x and Prettier. */
export async function realConfigRuns(
  directory: string,
  runs: number,
): Promise<Record<string, Cost>> {
  const args = [COMMAND, '-c', configFile('real'), '-f', 'json', 'src'];
  const prepare = (): void => {
    fs.rmSync(path.join(directory, 'node_modules/.cache'), { recursive: true, force: true });
  };
  const planted = path.join(directory, 'src/planted.ts');
  fs.writeFileSync(planted, PLANTED);
  const contenders = [
    { label: LABELS.emptyCache, args, prepare },
    { label: LABELS.unchanged, args },
  ];
  return await contest(directory, contenders, runs, (findingsOf) => {
    const cold = findingsOf(LABELS.emptyCache);
    assertSame(findingsOf(LABELS.unchanged), cold);
    for (const rule of ['prettier', 'order']) {
      if ([...cold[1].places].some((place) => place.startsWith(`${rule} `))) continue;
      throw new Error(`The rule ${rule} found nothing, so its plugin may not have run.`);
    }
  }).finally(() => {
    fs.rmSync(planted);
  });
}
