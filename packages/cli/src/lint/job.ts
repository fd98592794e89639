import fs from 'node:fs';
import path from 'node:path';

import type { Folders } from '../cache/inputs';
import { LintCache } from '../cache/lint-cache';
import { CommandError, describeError } from '../command-error';
import type { FixOptions } from '../fix/fixer';
import { relativePath } from '../paths';
import { conclude, type Limits } from '../report/conclusion';
import { assertFormat, type Format, formatRun } from '../report/formats';
import type { Run } from '../report/pretty';
import { colorsFor, printNote } from '../report/terminal';
import type { Concurrency } from '../workers/batches';
import type { LintedFile } from './results';
import { Runner } from './runner';
import { type Shard, shardOf } from './shard';
import { Suppressions } from './suppressions';
import type { Target } from './target';

/** What the command line asks for, once it is checked. */
export interface Request extends Limits {
  readonly target: Target;
  readonly stdin: { readonly file: string; readonly text: string } | undefined;
  readonly changedSince: string | undefined;
  readonly shard: Shard;
  readonly concurrency: Concurrency;
  readonly keepsCache: boolean;
  readonly watches: boolean;
  readonly fix: FixOptions | undefined;
  readonly suppressionsLocation: string | undefined;
  /** The rules whose errors are to be added to the suppressions. */
  readonly suppress: 'all' | readonly string[] | undefined;
  readonly prunesSuppressions: boolean;
  readonly warnsOfIgnored: boolean;
  readonly errorsOnly: boolean;
  readonly format: string;
  readonly outputFile: string | undefined;
  readonly color: boolean | undefined;
}

export interface Outcome {
  readonly run: Run;
  readonly unusedSuppressions: number;
}

/** A run of the command from end to end: choose the files, lint or fix them, and report. */
export class Job {
  /** `--watch` and `--changed` need to know what depends on what, even if nothing is kept. */
  readonly cache: LintCache | undefined;
  readonly #request: Request;
  readonly #runner: Runner;
  readonly #format: Format;

  constructor(request: Request) {
    const { target, keepsCache, watches, changedSince, stdin, outputFile } = request;
    const needsCache = keepsCache || watches || changedSince !== undefined;
    const output: { isTTY?: boolean; columns?: number } =
      outputFile === undefined ? process.stdout : {};
    this.#request = request;
    this.cache = needsCache && !stdin ? LintCache.open(target.setup, keepsCache) : undefined;
    this.#runner = new Runner(target, this.cache, request.concurrency);
    if (stdin) this.#runner.unsaved.set(stdin.file, stdin.text);
    this.#format = {
      name: request.format,
      colors: colorsFor(output, request.color),
      columns: output.columns ?? Infinity,
      session: () => this.#runner.linter.session(),
    };
  }

  get isForPeople(): boolean {
    return this.#format.name === 'pretty' && this.#request.outputFile === undefined;
  }

  /** @param beforeReading Hears of the files that the outcome depends on, besides the cache's. */
  async lint(beforeReading?: (file: string) => unknown): Promise<Outcome> {
    const { target, fix, suppress, prunesSuppressions, suppressionsLocation } = this.#request;
    await assertFormat(this.#format);
    const suppressions = new Suppressions(target, suppressionsLocation, suppress !== undefined);
    beforeReading?.(suppressions.file);
    suppressions.load();
    const files = await this.#chooseFiles(suppressions, beforeReading);
    const runner = this.#runner;
    const run: Run = fix
      ? await new (await import('../fix/fixer')).Fixer({
          ...fix,
          target,
          files,
          runner,
          suppressions,
        }).run()
      : { files: await runner.lint(files), fixes: undefined };
    // As in ESLint, the standard input has no suppressions.
    if (this.#request.stdin) return { run, unusedSuppressions: 0 };

    if (suppress) suppressions.add(run.files, suppress === 'all' ? undefined : suppress);
    if (prunesSuppressions) suppressions.prune(run.files);
    // These run other rules than those that the suppressions were written for.
    const isPartial = target.setup.rule !== undefined || target.setup.preset !== undefined;
    return {
      run: { ...run, files: run.files.map((linted) => suppressions.apply(linted)) },
      unusedSuppressions: isPartial ? 0 : suppressions.unusedIn(run.files).length,
    };
  }

  /** @returns The exit code. */
  async report({ run, unusedSuppressions }: Outcome): Promise<number> {
    const { errorsOnly, maxWarnings, outputFile, keepsCache } = this.#request;
    const shown = errorsOnly ? { ...run, files: run.files.map(withoutWarnings) } : run;
    writeReport(await formatRun(shown, this.#format, maxWarnings), outputFile);
    if (keepsCache && this.#format.name === 'pretty') {
      for (const note of this.cache?.recording.notes() ?? []) printNote(note);
    }
    return conclude(run.files, unusedSuppressions, this.#request);
  }

  catchUp(folders: Folders): void {
    this.#runner.linter.catchUp(folders, []);
    // The check of fixes opens projects whose files are not watched.
    if (this.#request.fix) this.#runner.linter.close();
  }

  close(): void {
    this.#runner.linter.close();
    this.cache?.close();
  }

  async #chooseFiles(
    suppressions: Suppressions,
    beforeReading: ((file: string) => unknown) | undefined,
  ): Promise<string[]> {
    const { target, stdin, shard, changedSince, warnsOfIgnored, errorsOnly } = this.#request;
    const { linter } = this.#runner;
    const list = await (stdin
      ? (await linter.session()).listText(stdin.file)
      : this.#runner.listFiles());
    if (list.ignored.length > 0 && warnsOfIgnored) {
      const ignorer =
        target.mainConfig === undefined ? '.gitignore or the preset' : 'the ESLint config';
      const names = list.ignored.map((file) => relativePath(file)).join(', ');
      if (list.files.length === 0 && !target.mayBeEmpty && !stdin) {
        throw new CommandError(
          `No files to lint: ${ignorer} leaves out ${names}. \`--no-warn-ignored\` allows that.`,
        );
      }
      if (!errorsOnly) printNote(`Not linted, because ${ignorer} leaves out: ${names}`);
    }
    if (beforeReading) list.files.forEach(beforeReading);
    if (changedSince === undefined || !this.cache) return shardOf(list.files, shard);
    const { affectedFiles } = await import('../changed/affected-files');
    const context = { linter, cache: this.cache, suppressionsFile: suppressions.file };
    return shardOf(await affectedFiles(list.files, changedSince, context), shard);
  }
}

function withoutWarnings(file: LintedFile): LintedFile {
  const isError = ({ severity }: { severity: number }): boolean => severity === 2;
  return {
    ...file,
    messages: file.messages.filter(isError),
    suppressedMessages: file.suppressedMessages.filter(isError),
  };
}

function writeReport(report: string, file: string | undefined): void {
  if (file === undefined) {
    process.stdout.write(report);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(path.resolve(file)), { recursive: true });
    fs.writeFileSync(path.resolve(file), report);
  } catch (error) {
    throw new CommandError(`Cannot write the report to ${file}: ${describeError(error)}`);
  }
}
