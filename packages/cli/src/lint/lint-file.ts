import path from 'node:path';

import { isCompilerDeath, TypeService } from '@veritype/type-utils/internal';

import { CommandError, describeError } from '../command-error';
import { compilerAdvice } from '../compiler-advice';
import { relativePath } from '../paths';
import { printNote } from '../report/terminal';
import { engineOf, type EngineUse, type EngineWatch, isSetupProblem } from './engine-watch';
import { failedFile, type Findings, type LintedFile } from './results';
import type { SourceFile } from './source-file';

export interface Attempt {
  readonly linted: LintedFile;
  readonly use: EngineUse;
  readonly didCompilerDie?: boolean;
}

/** Lints one file. Whatever goes wrong with it is its own result, and stops no other. */
export async function lintFile(
  engine: EngineWatch,
  source: SourceFile,
  lint: () => Promise<Findings>,
): Promise<Attempt> {
  assertEngineInstalled(source.file);
  const first = await attempt(engine, source, lint);
  if (first.didCompilerDie !== true) return first;
  printNote(`The compiler process ended during ${relativePath(source.file)}; starting another.`);
  return await attempt(engine, source, lint);
}

async function attempt(
  engine: EngineWatch,
  source: SourceFile,
  lint: () => Promise<Findings>,
): Promise<Attempt> {
  const use = engine.begin(source.file);
  try {
    const findings = await lint();
    const fatal = findings.messages.find((message) => message.fatal);
    // An error without a place is no fault in the syntax: the parser itself gave up.
    const gaveUp = fatal && (fatal.line as number | undefined) === undefined;
    if (gaveUp) throw new Error(fatal.message.replace(/^Parsing error: /, ''));
    return { use, linted: { ...source, ...findings, engine: engineOf(use) } };
  } catch (error) {
    const didCompilerDie = isCompilerDeath(describeError(error));
    if (didCompilerDie) engine.restart();
    const cause = isSetupProblem(use.problem) ? use.problem : error;
    return { use, didCompilerDie, linted: failedFile(source.file, explain(cause, source.file)) };
  } finally {
    engine.end();
  }
}

function explain(error: unknown, file: string): string {
  const advice = compilerAdvice(error, path.dirname(file));
  if (advice !== undefined) return advice;
  const reason = describeError(error).replace(/\nOccurred while linting[^]*/, '');
  if (isCompilerDeath(reason)) {
    return 'The compiler process ended twice on this file: it was killed, or ran out of memory. Free some memory, or use `--engine classic`.';
  }
  if (reason.includes('Maximum call stack size exceeded')) {
    return 'The code is nested or chained too deeply to be analysed. Split the long expression, or ignore the file.';
  }
  if (isSetupProblem(error)) return reason.replace(/^Error while loading rule '.*?': /, '');
  if (process.env.VERITYPE_DEBUG !== undefined) console.error(error);
  const { ruleId } = Object(error) as { ruleId?: string };
  return ruleId === undefined
    ? reason
    : `The rule ${ruleId} crashed: ${reason.replace(/\.$/, '')}. Turn it off for this file, and tell its author; VERITYPE_DEBUG=1 shows where.`;
}

function assertEngineInstalled(file: string): void {
  const service = TypeService.current;
  if (service.options.engine !== 'native' || service.installed.native(path.dirname(file))) return;
  throw new CommandError(service.whyNoNative(path.dirname(file), '`--engine classic`'));
}
