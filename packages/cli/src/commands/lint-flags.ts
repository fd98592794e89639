import { CommandError, didYouMean } from '../command-error';
import { HELP_FLAG } from '../flags';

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

export const LINT_FLAGS = {
  fix: { help: 'Apply the fixes that the compiler accepts' },
  preset: { value: 'NAME', help: 'Use this preset alone, such as strictTypeChecked' },
  rule: { value: 'NAME', help: 'Run this one rule' },
  config: { value: 'FILE', short: 'c', help: 'Use this ESLint config' },
  format: {
    value: 'NAME',
    short: 'f',
    help: 'pretty, json, github, sarif or an ESLint formatter',
  },
  'output-file': { value: 'FILE', short: 'o', help: 'Write the report to a file' },
  quiet: { help: 'Report errors only' },
  'max-warnings': { value: 'N', help: 'Exit with 1 if there are more warnings' },
  engine: ENGINE_FLAG,
  shard: { value: 'I/N', help: 'Lint the I-th of N parts of the files' },
  'no-cache': { help: 'Neither read nor write the cache' },
  'suppressions-location': { value: 'FILE', help: 'Default: eslint-suppressions.json' },
  'no-error-on-unmatched-pattern': { help: 'Exit with 0 if there is nothing to lint' },
  help: HELP_FLAG,
  version: { short: 'v', help: 'Print the version' },
} as const;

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

export function parseMaxWarnings(flag: string | undefined): number {
  if (flag === undefined || flag === '-1') return Infinity;
  if (/^\d+$/.test(flag)) return Number(flag);
  throw new CommandError(`\`--max-warnings\` needs a whole number, not \`${flag}\`.`);
}
