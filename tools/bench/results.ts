import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';
import type { Agreement } from './cold';
import type { EditorCost } from './editor';
import type { Cost } from './measure';

/** Figures by package or by generated project, and then by tool. */
export type Figures<Figure> = Record<string, Record<string, Figure>>;

export interface Results {
  readonly hardware: string;
  /** The cold runs. */
  readonly packages: Figures<Cost>;
  readonly agreement: Figures<Agreement>;
  readonly warm: Figures<Cost>;
  readonly config: Figures<Cost>;
  readonly watch: Figures<number>;
  readonly monorepo: Figures<Cost>;
  readonly oneFile: Figures<Cost>;
  readonly concurrency: Figures<Cost>;
  readonly scaling: Figures<number>;
  readonly editor: Figures<EditorCost>;
}

export const RESULTS_FILE = path.join(REPOSITORY, 'docs/benchmark.json');

export function emptyResults(): Results {
  const hardware = [
    `${String(os.availableParallelism())} cores of ${os.cpus()[0]?.model.trim() ?? os.arch()}`,
    `${(os.totalmem() / 2 ** 30).toFixed(0)} GB`,
    os.type(),
    `Node ${process.versions.node}`,
  ].join(', ');
  return {
    hardware,
    packages: {},
    agreement: {},
    warm: {},
    config: {},
    watch: {},
    monorepo: {},
    oneFile: {},
    concurrency: {},
    scaling: {},
    editor: {},
  };
}

/** The stored results with these laid over them. Figures from other hardware are not kept. */
export function overStored(fresh: Results): Results {
  if (!fs.existsSync(RESULTS_FILE)) return fresh;
  const stored = JSON.parse(fs.readFileSync(RESULTS_FILE, 'utf8')) as Partial<Results>;
  if (stored.hardware !== fresh.hardware) return fresh;
  const { hardware, ...parts } = fresh;
  const merged = Object.entries(parts).map(([name, figures]) => [
    name,
    { ...stored[name as keyof typeof parts], ...figures },
  ]);
  return { hardware, ...Object.fromEntries(merged) } as Results;
}
