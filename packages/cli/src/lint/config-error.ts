import path from 'node:path';

import { plugin } from '@veritype/config';

import { CommandError, describeError, didYouMean } from '../command-error';
import { compilerAdvice } from '../compiler-advice';
import { relativePath } from '../paths';

/** Says which config could not be used, and why. */
export function configError(file: string | undefined, error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  const directory = file === undefined ? process.cwd() : path.dirname(file);
  const reason = compilerAdvice(error, directory) ?? withAdvice(describeError(error));
  const subject = file === undefined ? 'the preset' : relativePath(file);
  const kind = error instanceof SyntaxError ? 'it has a syntax error: ' : '';
  return new CommandError(`Cannot use ${subject}: ${kind}${reason}`, { cause: error });
}

function withAdvice(reason: string): string {
  const rule = /Could not find "(.+)" in plugin "@veritype"/.exec(reason)?.[1];
  if (rule !== undefined) {
    const hint = didYouMean(rule, Object.keys(plugin.rules ?? {}));
    return `Veritype has no rule \`${rule}\`.${hint || ' `veritype explain` lists its rules.'}`;
  }
  const missing = /Cannot find (?:module|package) '([^./][^']*)'/.exec(reason)?.[1];
  return missing === undefined
    ? reason
    : `it imports \`${missing}\`, which is not installed. Install it, or lint with \`--preset\`.`;
}
