import fs from 'node:fs';
import path from 'node:path';

import { version } from '../../package.json';
import { LintCache } from '../cache/lint-cache';
import { setRecorder } from '../cache/recorder';
import { CommandError, describeError } from '../command-error';
import { LEGACY_CONFIG_NAMES } from '../config-names';
import { helpText, parseFlags } from '../flags';
import type { FileList, LintedFile } from '../lint/results';
import { Runner } from '../lint/runner';
import { parseShard, shardOf } from '../lint/shard';
import { Suppressions } from '../lint/suppressions';
import { resolveTarget, type Target } from '../lint/target';
import { findUp, relativePath } from '../paths';
import { assertFormat, type Format, formatRun } from '../report/formats';
import type { Run } from '../report/pretty';
import { colorsFor, plural, printError, printNote } from '../report/terminal';
import { LINT_FLAGS, LINT_USAGE, parseMaxWarnings, selectEngine } from './lint-flags';

export async function lintCommand(args: readonly string[]): Promise<number> {
  const { flags, positionals } = parseFlags(args, LINT_FLAGS);
  if (flags.help ?? flags.version) {
    process.stdout.write(flags.help ? helpText(LINT_USAGE, LINT_FLAGS) : `${version}\n`);
    return 0;
  }
  selectEngine(flags.engine);
  const shard = parseShard(flags.shard);
  const maxWarnings = parseMaxWarnings(flags['max-warnings']);
  const target = resolveTarget(positionals, flags);
  const suppressions = new Suppressions(target.setup, flags['suppressions-location']);
  const output: { isTTY?: boolean; columns?: number } =
    flags['output-file'] === undefined ? process.stdout : {};
  noteLegacyConfig(target);
  // Told that a run is single, typescript-eslint's parser has no types for a file that comes again.
  if (flags.fix) process.env.TSESTREE_SINGLE_RUN = 'false';

  const cache = flags['no-cache'] ? undefined : LintCache.open(target.setup);
  const runner = new Runner(target, cache);
  const format: Format = {
    name: flags.format ?? 'pretty',
    colors: colorsFor(output),
    columns: output.columns ?? Infinity,
    session: () => runner.session(),
  };
  await assertFormat(format);
  const files = shardOf(filesToLint(await runner.listFiles(), target, flags.quiet), shard);
  const lint = async (some: readonly string[]): Promise<LintedFile[]> =>
    (await runner.lint(some)).map((file) => suppressions.apply(file));
  const job = { root: target.setup.root, files, runner, lint, errorsOnly: flags.quiet === true };
  const run: Run = flags.fix
    ? await new (await import('../fix/fixer')).Fixer(job).run()
    : { files: await lint(files), fixes: undefined };
  const obstacle = cache?.obstacle;
  cache?.save();
  setRecorder(undefined);

  const shown = flags.quiet ? { ...run, files: run.files.map(withoutWarnings) } : run;
  writeReport(await formatRun(shown, format, maxWarnings), flags['output-file']);
  if (obstacle !== undefined && format.name === 'pretty') {
    printNote(
      `Nothing was cached: the config or a plugin uses ${obstacle}, whose reads cannot be seen. \`--no-cache\` hides this note.`,
    );
  }
  return conclude(run.files, maxWarnings);
}

function noteLegacyConfig({ setup }: Target): void {
  if (setup.config ?? setup.preset ?? setup.rule) return;
  const legacy = findUp(setup.root, LEGACY_CONFIG_NAMES);
  if (legacy === undefined) return;
  printNote(
    `${relativePath(legacy)} is not read: only eslint.config.* is. Using the default preset.`,
  );
}

function filesToLint(list: FileList, target: Target, isQuiet = false): readonly string[] {
  const ignorer = target.setup.config ? 'the ESLint config' : '.gitignore or the preset';
  const names = list.ignored.map((file) => relativePath(file)).join(', ');
  if (list.files.length === 0 && !target.mayBeEmpty) {
    throw new CommandError(
      `No files to lint: ${ignorer} leaves out ${names}. \`--no-error-on-unmatched-pattern\` allows that.`,
    );
  }
  if (names !== '' && !isQuiet) printNote(`Not linted, because ${ignorer} leaves out: ${names}`);
  return list.files;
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
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, report);
  } catch (error) {
    throw new CommandError(`Cannot write the report to ${file}: ${describeError(error)}`);
  }
}

/** Says what went wrong besides the findings, and gives the exit code. */
function conclude(files: readonly LintedFile[], maxWarnings: number): number {
  const failed = files.filter(({ failure }) => failure !== undefined);
  for (const reason of new Set(failed.map(({ failure }) => failure))) {
    const [first, ...others] = failed.filter(({ failure }) => failure === reason);
    const rest = others.length > 0 ? ` and ${plural(others.length, 'other file')}` : '';
    printError(`Could not lint ${relativePath(first?.file ?? '')}${rest}. ${reason ?? ''}`);
  }
  const messages = files.flatMap((file) => file.messages);
  const warnings = messages.filter(({ severity }) => severity === 1).length;
  if (warnings > maxWarnings) {
    printError(
      `Found ${plural(warnings, 'warning')}; \`--max-warnings\` allows ${String(maxWarnings)}.`,
    );
  }
  if (failed.length > 0) return 2;
  return messages.length > warnings || warnings > maxWarnings ? 1 : 0;
}
