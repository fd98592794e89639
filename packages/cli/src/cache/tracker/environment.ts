import { currentRecorder } from '../recorder';
import type { Patches } from './patches';

/** Variables of the shell and the terminal, and one that the command sets itself. */
const INCIDENTAL_VARIABLE =
  /^(_|TSESTREE_SINGLE_RUN|OLDPWD|SHLVL|COLUMNS|(NO_|FORCE_)COLOR|COLORTERM|TERM(_\w+)?)$/;

export function trackVariables(patches: Patches): void {
  const note = (name: string | symbol): void => {
    if (typeof name === 'string' && !INCIDENTAL_VARIABLE.test(name)) {
      currentRecorder()?.read('variable', name);
    }
  };
  const tracked = new Proxy(process.env, {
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
  patches.replace(process, 'env', tracked);
}

/** Many libraries look for one flag, such as `--color`, which must not count as reading them all. */
export function trackArguments(patches: Patches): void {
  const tracked = new Proxy(process.argv, {
    get(target, name): unknown {
      if (name === 'includes' || name === 'indexOf') {
        return (word: string, from?: number) => {
          currentRecorder()?.read('argument', word);
          return target[name](word, from);
        };
      }
      // The first two are the paths of Node and of the command.
      if (name !== '0' && name !== '1') currentRecorder()?.read('arguments', '');
      return Reflect.get(target, name);
    },
  });
  patches.replace(process, 'argv', tracked);
}
