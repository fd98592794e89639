import fs from 'node:fs';
import path from 'node:path';

import { findInstalled, requireFrom } from '../installed-package';
import type { ClassicModule } from './driver';

let loaded: ClassicModule | undefined;

/**
 * The classic compiler of this process: the project's own if it has one from 5.4 to 6, and else the
 * one that we ship. The first call decides, because the parser binds to it when it loads.
 */
export function loadClassic(from: string = process.cwd()): ClassicModule {
  return (loaded ??= projectCompiler(from) ?? projectCompiler(process.cwd()) ?? ownCompiler());
}

export function projectCompiler(from: string): ClassicModule | undefined {
  const found = findInstalled('typescript', from);
  if (!found || !(found.major === 6 || (found.major === 5 && found.minor >= 4))) return undefined;
  return requireFrom(found.directory, found.directory) as ClassicModule;
}

/** The build copies it beside the bundle. Run from the source, the repository's own stands in. */
function ownCompiler(): ClassicModule {
  const shipped = path.join(__dirname, 'vendor/typescript/lib/typescript.js');
  return requireFrom(__dirname, fs.existsSync(shipped) ? shipped : 'typescript') as ClassicModule;
}
