import { CommandError, didYouMean } from '../command-error';
import { type FlagValues, HELP_FLAG, parseFlags } from '../flags';

export const LINT_USAGE = `Usage:
  veritype [paths] [flags]         Lint files, folders or globs (default: this folder)
  veritype create-rule NAME        Write a rule of your own, with its test and page
  veritype test-rules [NAME...]    Run the tests of your own rules
  veritype init                    Write an ESLint config and the lint scripts
  veritype migrate [--dry-run]     Move a typescript-eslint set-up to Veritype
  veritype explain RULE            Print a rule's page
  veritype explain FILE:LINE:COL   Say what the type there is, and why

Exit code: 0 if clean, 1 for findings, 2 if it could not run.`;

export const ENGINE_FLAG = {
  value: 'NAME',
  help: 'native (TypeScript 7) or classic (TypeScript 5 and 6)',
} as const;

export const EXTERNAL_CODE_FLAG = {
  help: "Run a tsconfig's contentMappers, which are the project's code",
} as const;

const SEVERITY = 'off|warn|error';
const NO_EFFECT = 'No effect: accepted for the sake of scripts written for eslint';

export const LINT_FLAGS = {
  fix: { help: 'Apply the fixes that the compiler accepts' },
  'fix-dry-run': { help: 'Report as --fix would, and write nothing' },
  'fix-type': {
    value: 'TYPES',
    repeats: true,
    help: 'Fix only these: problem, suggestion, layout, directive',
  },
  watch: { help: 'Stay alive, and lint again what a change can affect' },
  changed: {
    value: '[REF]',
    help: 'Lint what differs from a git ref (default: HEAD), and what that affects',
  },
  concurrency: { value: 'N|auto|off', help: 'Lint this many projects at once' },
  shard: { value: 'I/N', help: 'Lint the I-th of N parts of the files' },
  engine: ENGINE_FLAG,
  'run-external-code': EXTERNAL_CODE_FLAG,

  preset: { value: 'NAME', help: 'Use this preset alone, such as strictTypeChecked' },
  config: { value: 'FILE', short: 'c', help: 'Use this ESLint config' },
  'no-config-lookup': { help: 'Look for no eslint.config.*' },
  rule: {
    value: 'RULE',
    repeats: true,
    help: "A name: run this one rule. 'name: error': set it on top of the config",
  },
  global: { value: 'NAMES', repeats: true, help: 'Define global variables' },
  'parser-options': { value: 'OPTIONS', repeats: true, help: "Set them, as 'name: value'" },
  flag: { value: 'NAMES', repeats: true, help: 'Turn on feature flags of ESLint' },
  'print-config': { value: 'FILE', help: 'Print the config of a file, and lint nothing' },

  ext: { value: 'EXTENSIONS', repeats: true, help: 'Lint files with these extensions too' },
  'ignore-pattern': { value: 'GLOB', repeats: true, help: 'Leave out these files' },
  'no-ignore': { help: 'Lint ignored files too' },
  'no-warn-ignored': { help: 'Pass over a named file that is ignored, in silence' },
  'no-error-on-unmatched-pattern': { help: 'Exit with 0 if there is nothing to lint' },
  'pass-on-no-patterns': { help: 'Exit with 0 if no path is given' },
  stdin: { help: 'Lint the standard input' },
  'stdin-filename': { value: 'FILE', help: 'The file that the standard input stands for' },

  format: {
    value: 'NAME',
    short: 'f',
    help: 'pretty, json, github, sarif or an ESLint formatter',
  },
  'output-file': { value: 'FILE', short: 'o', help: 'Write the report to a file' },
  color: { help: 'Use colour, even in a pipe' },
  'no-color': { help: 'Use no colour' },
  quiet: { help: 'Report errors only' },
  'max-warnings': { value: 'N', help: 'Exit with 1 if there are more warnings' },
  'exit-on-fatal-error': { help: 'Exit with 2 on a syntax error' },

  'no-inline-config': { help: 'Disregard ESLint comments' },
  'report-unused-disable-directives': { help: 'Report unused disable comments as errors' },
  'report-unused-disable-directives-severity': { value: SEVERITY, help: 'The same, at any level' },
  'report-unused-inline-configs': { value: SEVERITY, help: 'Report comments that change nothing' },

  'suppress-all': { help: "Write today's errors to the suppressions file" },
  'suppress-rule': { value: 'NAMES', repeats: true, help: 'The same, for some rules' },
  'prune-suppressions': { help: 'Remove the suppressions that are not needed any more' },
  'pass-on-unpruned-suppressions': { help: 'Do not fail because of those' },
  'suppressions-location': { value: 'PATH', help: 'Default: eslint-suppressions.json' },

  'no-cache': { help: 'Neither read nor write the cache' },
  cache: { help: 'Use the cache, which is the default' },
  'cache-location': { value: 'PATH', help: NO_EFFECT },
  'cache-file': { value: 'PATH', help: NO_EFFECT },
  'cache-strategy': { value: 'NAME', help: NO_EFFECT },

  help: HELP_FLAG,
  version: { short: 'v', help: 'Print the version' },
} as const;

export type LintFlags = FlagValues<typeof LINT_FLAGS>;

type FlagName = keyof LintFlags;

const SUPPRESSING = ['suppress-all', 'suppress-rule', 'prune-suppressions'] as const;

/** Each flag, with those that cannot go with it. */
const CONFLICTS: readonly (readonly [FlagName, readonly FlagName[]])[] = [
  ['preset', ['config']],
  ['fix', ['fix-dry-run']],
  ['report-unused-disable-directives', ['report-unused-disable-directives-severity']],
  ['suppress-all', ['suppress-rule', 'prune-suppressions']],
  ['suppress-rule', ['prune-suppressions']],
  ['stdin', ['fix', 'watch', 'changed', 'shard', 'print-config', ...SUPPRESSING]],
  ['watch', ['print-config', 'fix-dry-run', ...SUPPRESSING]],
];

export function parseLintFlags(args: readonly string[]): { flags: LintFlags; paths: string[] } {
  const { flags, positionals } = parseFlags(args.map(withDefaultRef), LINT_FLAGS);
  for (const [name, rivals] of CONFLICTS) {
    const rival = name in flags ? rivals.find((each) => each in flags) : undefined;
    if (rival !== undefined) throw new CommandError(`\`--${name}\` cannot go with \`--${rival}\`.`);
  }
  if (flags['fix-type'] && !(flags.fix ?? flags['fix-dry-run'])) {
    throw new CommandError('`--fix-type` needs `--fix` or `--fix-dry-run`.');
  }
  return { flags, paths: positionals };
}

function withDefaultRef(arg: string, index: number, args: readonly string[]): string {
  return arg === '--changed' && (args[index + 1] ?? '-').startsWith('-') ? '--changed=HEAD' : arg;
}

/** The items of a flag that can be repeated, or hold several with commas between them. */
export function itemsOf(values: readonly string[] = []): string[] {
  return values
    .flatMap((value) => value.replace(/^\[(.*)\]$/, '$1').split(','))
    .map((item) => item.trim())
    .filter(Boolean);
}

const FIX_TYPES = ['problem', 'suggestion', 'layout', 'directive'];

export function parseFixTypes(flag: readonly string[] | undefined): string[] | undefined {
  const unknown = itemsOf(flag).find((type) => !FIX_TYPES.includes(type));
  if (unknown === undefined) return flag && itemsOf(flag);
  throw new CommandError(`\`--fix-type\` takes ${FIX_TYPES.join(', ')}; it got \`${unknown}\`.`);
}

export function parseConcurrency(flag = 'off'): number | 'auto' {
  if (flag === 'auto') return flag;
  if (flag === 'off') return 1;
  if (/^[1-9]\d*$/.test(flag)) return Number(flag);
  throw new CommandError(
    `\`--concurrency\` needs a whole number above 0, \`auto\` or \`off\`, not \`${flag}\`.`,
  );
}

const ENGINES = ['classic', 'native'];

/** The flag sets the variable, which the presets in a project's own config read too. */
export function selectEngine(flag: string | undefined): void {
  const name = flag ?? process.env.VERITYPE_ENGINE ?? '';
  if (name === '') return;
  if (!ENGINES.includes(name)) {
    const source = flag === undefined ? 'VERITYPE_ENGINE' : '`--engine`';
    const hint = didYouMean(name, ENGINES) || ' Use `native` or `classic`.';
    throw new CommandError(`${source} names \`${name}\`, which is no engine.${hint}`);
  }
  process.env.VERITYPE_ENGINE = name;
}

/** Through the variable, which workers inherit. */
export function allowExternalCode(flag: boolean | undefined): void {
  if (flag === true) process.env.VERITYPE_RUN_EXTERNAL_CODE = '1';
}

export function parseMaxWarnings(flag: string | undefined): number {
  if (flag === undefined || flag === '-1') return Infinity;
  if (/^\d+$/.test(flag)) return Number(flag);
  throw new CommandError(`\`--max-warnings\` needs a whole number, not \`${flag}\`.`);
}
