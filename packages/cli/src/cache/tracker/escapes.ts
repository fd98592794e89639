import childProcess from 'node:child_process';
import Module from 'node:module';

import { currentRecorder } from '../recorder';
import { trackResolverAddon } from './native-resolver';
import type { Patches } from './patches';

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
const PURE_HELPER =
  /[\\/](@?esbuild|@?oxc-(parser|transform)|@swc|@astrojs[\\/]compiler-binding[\w-]*)[\\/]/;
const RESOLVER = /(unrs|oxc)[-\\/]resolver/;

export function isPureHelper(subject: unknown): boolean {
  return PURE_HELPER.test(String(subject));
}

/** Reports each way of reading the world that cannot be followed. */
export function trackEscapes(patches: Patches): void {
  const report = (owner: object, name: string, through: string): void => {
    patches.spy(owner, name, (recorder, [subject]) => {
      if (typeof subject !== 'string' || !isPureHelper(subject)) recorder.escaped(through);
    });
  };
  for (const name of PROCESS_STARTERS) report(childProcess, name, 'a child process');
  report(Module, 'register', 'a module loader');
  report(globalThis, 'fetch', 'the network');
  patches.intercept(process, 'dlopen', {
    apply(target, self, args: unknown[]) {
      const result = Reflect.apply(target, self, args);
      const [{ exports }, file] = args as [{ exports: object }, string];
      const isKnown =
        isPureHelper(file) || (RESOLVER.test(file) && trackResolverAddon(patches, exports));
      if (!isKnown) currentRecorder()?.escaped('a native addon');
      return result;
    },
  });
}
