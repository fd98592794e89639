import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

import type { ProbeKind } from '../probes';
import { currentRecorder, type Recorder, unrecorded } from '../recorder';
import type { AnyFunction, Patches } from './patches';

const READS: Readonly<Record<string, readonly ProbeKind[]>> = {
  readFile: ['content'],
  open: ['content'],
  access: ['kind'],
  exists: ['kind'],
  stat: ['size'],
  lstat: ['size', 'link'],
  readlink: ['link'],
  realpath: ['realpath'],
  readdir: ['entries'],
  opendir: ['entries'],
};

/** Asking about a named pipe on Windows connects to it. */
const NAMED_PIPE = /^[\\/]{2}[.?][\\/]pipe[\\/]/i;

export function trackFiles(patches: Patches): void {
  for (const [name, kinds] of Object.entries(READS)) {
    const listen = (recorder: Recorder, [target, options]: unknown[]): void => {
      const file = pathOf(target);
      if (file === undefined || (name === 'open' && isWriteOnly(options))) return;
      for (const kind of kinds) recorder.read(kind, file);
      if ((options as { recursive?: unknown } | null | undefined)?.recursive === true) {
        for (const each of directoriesBelow(file)) recorder.read('entries', each);
      }
    };
    if (name === 'realpath') {
      patches.spy(fs.realpath, 'native', listen);
      patches.spy(fs.realpathSync, 'native', listen);
    }
    patches.spy(fs, name, listen);
    patches.spy(fs, `${name}Sync`, listen);
    patches.spy(fs.promises, name, listen);
  }
}

function pathOf(target: unknown): string | undefined {
  if (target instanceof URL) return target.protocol === 'file:' ? fileURLToPath(target) : undefined;
  if (typeof target !== 'string' && !Buffer.isBuffer(target)) return undefined;
  return NAMED_PIPE.test(target.toString()) ? undefined : path.resolve(target.toString());
}

function isWriteOnly(flags: unknown): boolean {
  return typeof flags === 'number'
    ? (flags & fs.constants.O_WRONLY) !== 0
    : typeof flags === 'string' && /^(w|a[xs]?$)/.test(flags);
}

function directoriesBelow(directory: string): string[] {
  return unrecorded(() =>
    fs.existsSync(directory)
      ? fs
          .readdirSync(directory, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isDirectory())
          .map((entry) => path.join(entry.parentPath, entry.name))
      : [],
  );
}

interface ModuleInternals {
  registerHooks?: (hooks: {
    resolve(name: string, context: unknown, next: AnyFunction): unknown;
  }) => { deregister(): void };
}

/** Node looks modules up below `fs`, and newer versions read ES modules there too. */
export function trackModules(patches: Patches): void {
  patches.spy(Module, '_resolveFilename', (recorder, [name, parent]) => {
    const importer = (parent as { filename?: unknown } | null | undefined)?.filename;
    if (typeof importer !== 'string' || typeof name !== 'string' || Module.isBuiltin(name)) return;
    if (!importer.includes('node_modules')) recorder.read('require', `${importer}\0${name}`);
  });
  const hooks = (Module as ModuleInternals).registerHooks?.({
    resolve(name, context, next) {
      const resolved = next(name, context) as { url: string };
      if (resolved.url.startsWith('file:')) {
        currentRecorder()?.read('content', fileURLToPath(resolved.url));
      }
      return resolved;
    },
  });
  patches.onUndo(() => {
    hooks?.deregister();
  });
}
