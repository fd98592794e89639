import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export type Concurrency = number | 'auto';

/** A worker takes a second or two to load ESLint and warm up, in which this one lints as many. */
const FILES_PER_WORKER = 50;
/** Each worker holds its own programs, and on the native engine its own compiler. */
const BYTES_PER_WORKER = 1.5 * 2 ** 30;

/** Groups files by their nearest tsconfig, so that no two workers open the same project. */
export function batchesOf<Item extends { readonly file: string }>(
  items: readonly Item[],
): Item[][] {
  const projects = new Map<string, string>();
  const projectOf = (directory: string): string => {
    let project = projects.get(directory);
    if (project === undefined) {
      const parent = path.dirname(directory);
      const isTop = parent === directory || fs.existsSync(path.join(directory, 'tsconfig.json'));
      projects.set(directory, (project = isTop ? directory : projectOf(parent)));
    }
    return project;
  };
  const batches = new Map<string, Item[]>();
  for (const item of items) {
    const project = projectOf(path.dirname(item.file));
    const batch = batches.get(project);
    if (batch) batch.push(item);
    else batches.set(project, [item]);
  }
  // Largest first, so that no long one is left for the end.
  return [...batches.values()].sort((left, right) => right.length - left.length);
}

/** The number of processes that lint, this one included. */
export function workerCount(
  concurrency: Concurrency,
  batches: readonly (readonly unknown[])[],
): number {
  if (concurrency !== 'auto') return Math.min(concurrency, batches.length);
  const files = batches.reduce((sum, batch) => sum + batch.length, 0);
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  const limits = [
    // The compiler and V8's own threads keep a second core busy for each.
    os.availableParallelism() / 2,
    memory / BYTES_PER_WORKER,
    files / FILES_PER_WORKER,
    batches.length,
  ];
  return Math.max(1, Math.floor(Math.min(...limits)));
}
