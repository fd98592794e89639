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
  return { hardware, packages: {}, agreement: {}, warm: {}, scaling: {}, editor: {} };
}

/** The stored results with these laid over them. Figures from other hardware are not kept. */
export function overStored(fresh: Results): Results {
  if (!fs.existsSync(RESULTS_FILE)) return fresh;
  const stored = JSON.parse(fs.readFileSync(RESULTS_FILE, 'utf8')) as Partial<Results>;
  if (stored.hardware !== fresh.hardware) return fresh;
  return {
    hardware: fresh.hardware,
    packages: { ...stored.packages, ...fresh.packages },
    agreement: { ...stored.agreement, ...fresh.agreement },
    warm: { ...stored.warm, ...fresh.warm },
    scaling: { ...stored.scaling, ...fresh.scaling },
    editor: { ...stored.editor, ...fresh.editor },
  };
}
