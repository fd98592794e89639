import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';

import { ESLint } from 'eslint';

import type { EditorCost } from './editor';
import { median, rounded } from './measure';
import { megabytesOfTree } from './process-tree';

async function settledMegabytes(): Promise<number> {
  // Weak references hold until the task ends, and freed pages go back in the background.
  await setTimeout(0);
  globalThis.gc?.();
  await setTimeout(200);
  return rounded(megabytesOfTree(process.pid, 'VmRSS'));
}

async function edit(config: string, filePath: string, edits: number): Promise<EditorCost> {
  const eslint = new ESLint({ overrideConfigFile: config });
  const original = fs.readFileSync(filePath, 'utf8');
  const line = original.split('\n').length + 1;
  const times: number[] = [];
  let megabytesHalfway = 0;
  for (let count = 1; count <= edits; count++) {
    // Only fresh types tell these two edits apart.
    const isFloating = count % 2 === 0;
    const value = `${isFloating ? 'Promise.resolve' : 'String'}(${String(count)})`;
    const text = `${original}\nconst edited = () => ${value}; edited();\n`;
    const start = performance.now();
    const [result] = await eslint.lintText(text, { filePath });
    times.push(performance.now() - start);
    const isReported = result?.messages.some(
      (each) => each.line === line && each.ruleId?.endsWith('/no-floating-promises'),
    );
    if (isReported !== isFloating) throw new Error(`Edit ${String(count)} was misjudged.`);
    if (count === edits / 2) megabytesHalfway = await settledMegabytes();
    await setTimeout(0);
  }
  const megabytesAtEnd = await settledMegabytes();
  return { milliseconds: rounded(median(times)), megabytesHalfway, megabytesAtEnd };
}

const [config = '', file = '', edits = ''] = process.argv.slice(2);
edit(config, file, Number(edits)).then(
  (cost) => {
    console.log(JSON.stringify(cost));
  },
  (error: unknown) => {
    console.error(error);
    process.exitCode = 2;
  },
);
