import type { SpawnSyncReturns } from 'node:child_process';
import path from 'node:path';

import spawn from 'cross-spawn';

import { REPOSITORY } from './build/manifest';

/** Runs a command as a user would: without the settings that npm hands to our own scripts. */
export function run(
  cwd: string,
  [command = '', ...parameters]: readonly string[],
  environment: Readonly<Record<string, string>> = {},
): SpawnSyncReturns<string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|workspace))|NODE_OPTIONS|FORCE_COLOR|VERITYPE_|INIT_CWD)/.test(
        name,
      ),
  );
  const PATH = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((entry) => !entry.startsWith(REPOSITORY))
    .join(path.delimiter);
  const env = { ...Object.fromEntries(inherited), PATH, ...environment };
  // On Windows `npm` and the commands in `node_modules/.bin` are scripts that need a shell.
  return spawn.sync(command, parameters, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
}

/** Runs a command that must succeed, and gives its output. */
export function mustRun(cwd: string, command: readonly string[]): string {
  const { status, stdout, stderr } = run(cwd, command);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}\n${stderr}`);
  return stdout;
}
