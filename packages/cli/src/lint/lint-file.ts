import { isCompilerDeath, TypeService } from '@veritype/type-utils/internal';
import path from 'node:path';

import { CommandError, describeError } from '../command-error';
import { relativePath } from '../paths';
import { printNote } from '../report/terminal';
import { engineOf, type EngineUse, type EngineWatch, isSetupProblem } from './engine-watch';
import { failedFile, type LintedFile } from './results';
import type { Session } from './session';
import type { SourceFile } from './source-file';

interface Attempt {
  readonly linted: LintedFile;
  readonly use: EngineUse;
  readonly didCompilerDie?: boolean;
}

/** Lints one file. Whatever goes wrong with it is its own result, and stops no other. */
export async function lintFile(
  session: Session,
  engine: EngineWatch,
  source: SourceFile,
): Promise<Attempt> {
  assertEngineInstalled(source.file);
  const first = await attempt(session, engine, source);
  if (first.didCompilerDie !== true) return first;
  printNote(`The compiler process ended during ${relativePath(source.file)}; starting another.`);
  return await attempt(session, engine, source);
}

async function attempt(
  session: Session,
  engine: EngineWatch,
  source: SourceFile,
): Promise<Attempt> {
  const use = engine.begin(source.file);
  try {
    const findings = await session.lint(source.file, source.text);
    const fatal = findings.messages.find((message) => message.fatal);
    // An error without a place is no fault in the syntax: the parser itself gave up.
    const gaveUp = fatal && (fatal.line as number | undefined) === undefined;
    if (gaveUp) throw new Error(fatal.message.replace(/^Parsing error: /, ''));
    return { use, linted: { ...source, ...findings, engine: engineOf(use) } };
  } catch (error) {
    const didCompilerDie = isCompilerDeath(describeError(error));
    if (didCompilerDie) engine.restart();
    const cause = isSetupProblem(use.problem) ? use.problem : error;
    return { use, didCompilerDie, linted: failedFile(source.file, explain(cause)) };
  } finally {
    engine.end();
  }
}

function explain(error: unknown): string {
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
