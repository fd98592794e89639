import Module from 'node:module';

import { CommandError, describeError } from './command-error';
import { COMMANDS } from './commands';
import { lintCommand } from './commands/lint';
import { printError } from './report/terminal';

/**
 * Runs the `veritype` command, which takes over the process: call it once.
 *
 * @returns The exit code: 0 if clean, 1 for findings, 2 if it could not run.
 */
export async function run(args: readonly string[]): Promise<number> {
  (Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  process.stdout.off('error', allowClosedPipe).on('error', allowClosedPipe);
  try {
    const load = COMMANDS.get(args[0] ?? '');
    return await (load ? (await load())(args.slice(1)) : lintCommand(args));
  } catch (error) {
    printError(describeError(error));
    if (process.env.VERITYPE_DEBUG !== undefined) {
      console.error(error instanceof CommandError ? (error.cause ?? error) : error);
    }
    return 2;
  }
}

/** A reader such as `head` has seen enough. */
function allowClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
