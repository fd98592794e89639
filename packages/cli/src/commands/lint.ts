import path from 'node:path';
import { text } from 'node:stream/consumers';

import { version } from '../../package.json';
import { takeRole } from '../child-process';
import { CommandError } from '../command-error';
import { LEGACY_CONFIG_NAMES } from '../config-names';
import { helpText } from '../flags';
import { FileLinter } from '../lint/file-linter';
import { Job, type Request } from '../lint/job';
import { UNNAMED_FILE } from '../lint/results';
import { parseShard } from '../lint/shard';
import { resolveTarget, type Setup, type Target } from '../lint/target';
import { findUp, relativePath } from '../paths';
import { printableJson, printNote } from '../report/terminal';
import {
  itemsOf,
  LINT_FLAGS,
  LINT_USAGE,
  type LintFlags,
  parseConcurrency,
  parseFixTypes,
  parseLintFlags,
  parseMaxWarnings,
  allowExternalCode,
  selectEngine,
} from './lint-flags';

export async function lintCommand(args: readonly string[]): Promise<number> {
  const role = takeRole();
  if (role === 'worker') return await (await import('../workers/worker')).serveAsWorker();
  const { flags, paths } = parseLintFlags(args);
  if (flags.help ?? flags.version) {
    process.stdout.write(flags.help ? helpText(LINT_USAGE, LINT_FLAGS) : `${version}\n`);
    return 0;
  }
  selectEngine(flags.engine);
  allowExternalCode(flags['run-external-code']);
  if (flags['print-config'] !== undefined) return await printConfig(flags['print-config'], flags);
  if (flags['pass-on-no-patterns'] && paths.length === 0 && !flags.stdin) return 0;
  const request = await requestOf(flags, paths);
  if (flags.watch && role !== 'watcher') {
    return await (await import('../watch/supervisor')).superviseWatcher(args);
  }
  noteLegacyConfig(request.target);
  // Told that a run is single, typescript-eslint's parser has no types for a file that comes again.
  if (request.fix ?? flags.watch) process.env.TSESTREE_SINGLE_RUN = 'false';

  const job = new Job(request);
  try {
    if (flags.watch && job.cache)
      return await (await import('../watch/watch')).watch(job, job.cache);
    const outcome = await job.lint();
    job.cache?.save();
    return await job.report(outcome);
  } finally {
    job.close();
  }
}

async function requestOf(flags: LintFlags, paths: readonly string[]): Promise<Request> {
  const setup = setupOf(flags);
  if (flags['prune-suppressions'] && setup.rule !== undefined) {
    throw new CommandError(
      '`--prune-suppressions` needs all rules, so it cannot go with `--rule NAME`.',
    );
  }
  const stdinFile = path.resolve(flags['stdin-filename'] ?? UNNAMED_FILE);
  const errorsOnly = flags.quiet === true;
  const isDryRun = flags['fix-dry-run'] === true;
  const types = parseFixTypes(flags['fix-type']);
  return {
    target: flags.stdin
      ? resolveTarget([stdinFile], setup, true)
      : resolveTarget(paths, setup, flags['no-error-on-unmatched-pattern'] === true),
    changedSince: flags.changed,
    shard: parseShard(flags.shard),
    concurrency: parseConcurrency(flags.concurrency),
    // The cache cannot see what a content mapper reads.
    keepsCache: !flags['no-cache'] && process.env.VERITYPE_RUN_EXTERNAL_CODE !== '1',
    watches: flags.watch === true,
    fix: (flags.fix ?? isDryRun) ? { isDryRun, errorsOnly, types } : undefined,
    suppressionsLocation: flags['suppressions-location'],
    suppress: flags['suppress-all']
      ? 'all'
      : flags['suppress-rule'] && itemsOf(flags['suppress-rule']),
    prunesSuppressions: flags['prune-suppressions'] === true,
    allowsUnusedSuppressions: flags['pass-on-unpruned-suppressions'] === true,
    maxWarnings: parseMaxWarnings(flags['max-warnings']),
    stopsOnSyntaxError: flags['exit-on-fatal-error'] === true,
    warnsOfIgnored: !flags['no-warn-ignored'],
    errorsOnly,
    format: flags.format ?? 'pretty',
    outputFile: flags['output-file'],
    color: flags['no-color'] ? false : flags.color,
    stdin: flags.stdin && { file: stdinFile, text: await text(process.stdin) },
  };
}

function setupOf(flags: LintFlags): Omit<Setup, 'root'> {
  const { preset, config, rule: rules = [] } = flags;
  const isSetting = (value: string): boolean => value.includes(':');
  return {
    preset,
    configFile: config,
    looksUpConfigs: preset === undefined && config === undefined && !flags['no-config-lookup'],
    rule: rules.findLast((value) => !isSetting(value)),
    overrides: {
      rules: rules.filter(isSetting),
      parserOptions: flags['parser-options'] ?? [],
      globals: itemsOf(flags.global),
      extensions: itemsOf(flags.ext),
      ignorePatterns: flags['ignore-pattern'] ?? [],
      featureFlags: itemsOf(flags.flag),
      ignores: !flags['no-ignore'],
      allowsInlineConfig: !flags['no-inline-config'],
      unusedDirectives: flags['report-unused-disable-directives']
        ? 'error'
        : flags['report-unused-disable-directives-severity'],
      unusedInlineConfigs: flags['report-unused-inline-configs'],
    },
  };
}

async function printConfig(file: string, flags: LintFlags): Promise<number> {
  const { setup } = resolveTarget([file], setupOf(flags), true);
  const session = await new FileLinter(setup, undefined).session();
  const config = await session.configOf(path.resolve(file));
  // As ESLint says of a file that is ignored.
  process.stdout.write(`${config ? printableJson(config, 2) : 'undefined'}\n`);
  return 0;
}

function noteLegacyConfig({ setup, mainConfig }: Target): void {
  if (!setup.looksUpConfigs || (mainConfig ?? setup.rule) !== undefined) return;
  const legacy = findUp(setup.root, LEGACY_CONFIG_NAMES);
  if (legacy === undefined) return;
  printNote(
    `${relativePath(legacy)} is not read: only eslint.config.* is. Using the default preset.`,
  );
}
