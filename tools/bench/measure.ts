import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

import { cpuSecondsOf, megabytesOfTree, sampleCpu } from './process-tree';

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

const SAMPLE_INTERVAL_MS = 25;

/** Runs a whole Node process in a project. Exit codes up to the given one mean only findings. */
export async function measure(
  directory: string,
  args: readonly string[],
  highestExitCode = 1,
): Promise<Cost & { output: string }> {
  // Outside the project, where a new file would count as a change.
  const outputFile = path.join(directory, '../output/stdout');
  const descriptor = fs.openSync(outputFile, 'w');
  const waitedBefore = cpuSecondsOf(process.pid).children;
  const start = performance.now();
  const child = spawn(process.execPath, ['--max-old-space-size=8192', ...args], {
    cwd: directory,
    env: { ...process.env, VERITYPE_ENGINE: '' },
    stdio: ['ignore', descriptor, 'inherit'],
  });
  let megabytes = 0;
  const cpuByPid = new Map<number, number>();
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, megabytesOfTree(child.pid ?? 0, 'VmHWM'));
    sampleCpu(child.pid ?? 0, cpuByPid);
  }, SAMPLE_INTERVAL_MS);
  const [code] = (await once(child, 'exit')) as [number | null];
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  // The system's count leaves out a compiler that nobody waited for, and the samples the last moments.
  const cpuSeconds = Math.max(
    cpuSecondsOf(process.pid).children - waitedBefore,
    [...cpuByPid.values()].reduce((sum, each) => sum + each, 0),
  );
  fs.closeSync(descriptor);
  const output = fs.readFileSync(outputFile, 'utf8');
  if (code === null || code > highestExitCode) {
    throw new Error(`\`node ${args.join(' ')}\` failed.\n${output.slice(0, 2000)}`);
  }
  return { seconds, cpuSeconds, megabytes, output };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function rounded(value: number, digits = 0): number {
  return Number(value.toFixed(digits));
}
