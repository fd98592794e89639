import childProcess from 'node:child_process';
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';

import type { ProbeKind } from './probes';
import { currentRecorder, unrecorded } from './recorder';

type AnyFunction = (...args: unknown[]) => unknown;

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

const PROCESS_STARTERS = [
  'exec',
  'execFile',
  'execFileSync',
  'execSync',
  'fork',
  'spawn',
  'spawnSync',
];

/** Helpers whose answer depends on their arguments alone: they transpile or parse a given text. */
const PURE_HELPER = /[\\/](@?esbuild|@?oxc-(parser|transform)|@swc)[\\/]/;

/** Variables of the shell and the terminal, and one that the command sets itself. */
const INCIDENTAL_VARIABLE =
  /^(_|TSESTREE_SINGLE_RUN|OLDPWD|SHLVL|COLUMNS|(NO_|FORCE_)COLOR|COLORTERM|TERM(_\w+)?)$/;

/** Reports to the current recorder each way in which a config or a rule can learn about the world. */
export function installSpies(): void {
  spyOnFiles();
  spyOnModules();
  spyOnEnvironment();
  spyOnEscapes();
  Module.syncBuiltinESMExports();
}

/** A proxy keeps the function's own properties, such as those that `promisify` looks for. */
function spy(owner: object, name: string, listen: (args: unknown[]) => void): void {
  const original = Reflect.get(owner, name) as AnyFunction | undefined;
  if (typeof original !== 'function') return;
  const handler: ProxyHandler<AnyFunction> = {
    apply(target, self, args: unknown[]) {
      if (currentRecorder()) listen(args);
      return Reflect.apply(target, self, args);
    },
    construct(target, args: unknown[], newTarget) {
      if (currentRecorder()) listen(args);
      return Reflect.construct(target, args, newTarget) as object;
    },
  };
  Reflect.set(owner, name, new Proxy(original, handler));
}

function spyOnFiles(): void {
  for (const [name, kinds] of Object.entries(READS)) {
    const listen = ([target, options]: unknown[]): void => {
      const file = pathOf(target);
      if (file === undefined || (name === 'open' && isWriteOnly(options))) return;
      for (const kind of kinds) currentRecorder()?.read(kind, file);
      if ((options as { recursive?: unknown } | null | undefined)?.recursive === true) {
        for (const each of directoriesBelow(file)) currentRecorder()?.read('entries', each);
      }
    };
    if (name === 'realpath') {
      spy(fs.realpath, 'native', listen);
      spy(fs.realpathSync, 'native', listen);
    }
    spy(fs, name, listen);
    spy(fs, `${name}Sync`, listen);
    spy(fs.promises, name, listen);
  }
}

function pathOf(target: unknown): string | undefined {
  if (target instanceof URL) return target.protocol === 'file:' ? fileURLToPath(target) : undefined;
  return typeof target === 'string' || Buffer.isBuffer(target)
    ? path.resolve(target.toString())
    : undefined;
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
  _resolveFilename: AnyFunction;
  registerHooks?: (hooks: {
    resolve(name: string, context: unknown, next: AnyFunction): unknown;
  }) => unknown;
}

/** Node looks modules up below `fs`, and newer versions read ES modules there too. */
function spyOnModules(): void {
  const internals = Module as unknown as ModuleInternals;
  spy(internals, '_resolveFilename', ([name, parent]) => {
    const importer = (parent as { filename?: unknown } | null | undefined)?.filename;
    if (typeof importer !== 'string' || typeof name !== 'string' || Module.isBuiltin(name)) return;
    if (!importer.includes('node_modules'))
      currentRecorder()?.read('require', `${importer}\0${name}`);
  });
  internals.registerHooks?.({
    resolve(name, context, next) {
      const resolved = next(name, context) as { url: string };
      if (resolved.url.startsWith('file:')) {
        currentRecorder()?.read('content', fileURLToPath(resolved.url));
      }
      return resolved;
    },
  });
}

function spyOnEnvironment(): void {
  const note = (name: string | symbol): void => {
    if (typeof name === 'string' && !INCIDENTAL_VARIABLE.test(name)) {
      currentRecorder()?.read('variable', name);
    }
  };
  process.env = new Proxy(process.env, {
    get(target, name): unknown {
      note(name);
      return Reflect.get(target, name);
    },
    has(target, name) {
      note(name);
      return Reflect.has(target, name);
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}

function spyOnEscapes(): void {
  const escape = (through: string, subject: unknown): void => {
    if (!PURE_HELPER.test(String(subject))) currentRecorder()?.escaped(through);
  };
  for (const name of PROCESS_STARTERS) {
    spy(childProcess, name, ([command]) => {
      escape('a child process', command);
    });
  }
  spy(workerThreads, 'Worker', ([script]) => {
    escape('a worker thread', script);
  });
  spy(process, 'dlopen', ([, addon]) => {
    escape('a native addon', addon);
  });
  spy(Module, 'register', () => {
    escape('a module loader', '');
  });
  spy(globalThis, 'fetch', () => {
    escape('the network', '');
  });
}
