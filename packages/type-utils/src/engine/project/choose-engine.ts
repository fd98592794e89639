import path from 'node:path';

import { VeritypeError } from '../../errors';
import { ClassicCompiler } from '../classic/compiler';
import { loadClassic } from '../classic/load';
import type { EngineName } from '../driver';
import { NativeCompiler } from '../native/compiler';
import { findNative, whyNoNative } from '../native/find';
import { loadNative } from '../native/load';
import { isScript } from './default-config';
import { Workspace } from './workspace';

/** The parser options that say where types come from. */
export interface EngineOptions {
  /** `'auto'`, which the typed presets set, means native if TypeScript 7.1 or later resolves. */
  readonly engine?: EngineName | 'auto' | false;
  readonly project?: boolean | string | readonly string[] | null;
  readonly projectService?: unknown;
  readonly tsconfigRootDir?: string;
}

/** The engine that the options ask for; undefined if they ask for no types. */
export function requestedEngine(fileName: string, options: EngineOptions): EngineName | undefined {
  // Other plugins read the program that these two options stand for.
  if (Boolean(options.projectService) || Boolean(options.project)) return 'classic';
  if (options.engine === undefined || options.engine === false) return undefined;
  if (options.engine !== 'auto') return checked(options.engine, '`parserOptions.engine`');
  return preferredEngine(fileName);
}

export function preferredEngine(fileName: string): EngineName {
  // TypeScript 7 reads no `.vue` or `.svelte` file.
  if (!isScript(fileName)) return 'classic';
  return engineOverride() ?? (findNative(path.dirname(fileName)) ? 'native' : 'classic');
}

export function engineOverride(): EngineName | undefined {
  const name = process.env.VERITYPE_ENGINE;
  return name === undefined || name === '' ? undefined : checked(name, 'VERITYPE_ENGINE');
}

function checked(name: string, source: string): EngineName {
  if (name === 'classic' || name === 'native') return name;
  throw new VeritypeError(`${source} is "${name}", which is no engine. Use "classic" or "native".`);
}

const workspaces = new Map<string, Workspace>();

/** The open projects of the compiler that serves this file on this engine. */
export function workspaceFor(fileName: string, engine: EngineName): Workspace {
  const directory = path.dirname(fileName);
  const native = engine === 'native' ? findNative(directory) : undefined;
  if (engine === 'native' && !native) throw new VeritypeError(whyNoNative(directory));
  const key = native?.directory ?? 'classic';
  let workspace = workspaces.get(key);
  if (workspace?.compiler.isAlive() !== true) {
    workspace?.compiler.close();
    workspace = new Workspace(
      native ? new NativeCompiler(loadNative(native)) : new ClassicCompiler(loadClassic(directory)),
    );
    workspaces.set(key, workspace);
  }
  return workspace;
}

/** Ends every compiler. The next question starts from what is then on disk. */
export function closeWorkspaces(): void {
  for (const { compiler } of workspaces.values()) compiler.close();
  workspaces.clear();
}
