import fs from 'node:fs';
import path from 'node:path';

import { findInstalled, type InstalledPackage, requireFrom } from '../installed-package';
import type { ClassicModule } from './driver';
import { isClassic } from './versions';

/** An installed compiler, or with none, the one that we ship. */
export function requireClassic(installed: InstalledPackage | undefined): ClassicModule {
  if (installed) return requireFrom(installed.directory, installed.directory) as ClassicModule;
  // The build copies it beside the bundle. Run from the source, the repository's own stands in.
  const shipped = path.join(__dirname, 'vendor/typescript/lib/typescript.js');
  return requireFrom(__dirname, fs.existsSync(shipped) ? shipped : 'typescript') as ClassicModule;
}

/** The classic compiler of a folder. That of the working directory is `typescript` to bundled code. */
export function loadClassic(from: string = process.cwd()): ClassicModule {
  const own = findInstalled('typescript', from);
  return requireClassic(isClassic(own) ? own : undefined);
}
