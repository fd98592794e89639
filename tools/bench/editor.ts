import path from 'node:path';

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
  const results: Record<string, EditorCost> = {};
  for (const tool of ['peer', 'native', 'classic'] as const) {
    const { output } = await measure(directory, [
      '--expose-gc',
      '--require',
      path.join(directory, '../node_modules/tsx/dist/cjs/index.cjs'),
      path.join(__dirname, 'editor-worker.ts'),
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
