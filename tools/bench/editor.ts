import path from 'node:path';

import { build } from 'esbuild';

import { measure } from './measure';
import { configFile } from './sandbox';
import { LABELS } from './tools';

export interface EditorCost {
  readonly milliseconds: number;
  readonly megabytesHalfway: number;
  readonly megabytesAtEnd: number;
}

const EDITS = 200;

/** What it costs to lint one file after each edit, in a process that stays alive. */
export async function editorRuns(
  directory: string,
  file: string,
): Promise<Record<string, EditorCost>> {
  // A TypeScript loader would slow the tools down, and add a process of its own.
  const worker = path.join(directory, '../output/editor-worker.cjs');
  await build({
    entryPoints: [path.join(__dirname, 'editor-worker.ts')],
    outfile: worker,
    bundle: true,
    platform: 'node',
    packages: 'external',
  });
  const results: Record<string, EditorCost> = {};
  for (const tool of ['peer', 'native', 'classic'] as const) {
    const { output } = await measure(directory, [
      '--expose-gc',
      worker,
      configFile(tool),
      file,
      String(EDITS),
    ]);
    if (output === '') throw new Error(`${LABELS[tool]} did not get through the edits.`);
    console.error(`  ${LABELS[tool]}: ${output.trim()}`);
    results[LABELS[tool]] = JSON.parse(output) as EditorCost;
  }
  return results;
}
