import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { CommandError, didYouMean } from '../command-error';
import { DIRECTORY_FLAG, rulesFolder } from '../create-rule/rules-folder';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { relativePath } from '../paths';

const USAGE = `Usage: veritype test-rules [NAME...]

Runs the tests of your own rules under node:test, with no build step.`;

const FLAGS = { directory: DIRECTORY_FLAG, help: HELP_FLAG } as const;

const TEST_SUFFIX = /\.(test|spec)\.[cm]?[jt]s$/;

export function testRulesCommand(args: readonly string[]): number {
  const { flags, positionals } = parseFlags(args, FLAGS);
  if (flags.help) {
    process.stdout.write(helpText(USAGE, FLAGS));
    return 0;
  }
  const jiti = path.dirname(createRequire(__filename).resolve('jiti/package.json'));
  const runner = ['--test-reporter=spec', path.join(jiti, 'lib/jiti-cli.mjs')];
  const statuses = testFiles(rulesFolder(flags.directory), positionals).map(
    (file) => spawnSync(process.execPath, [...runner, file], { stdio: 'inherit' }).status,
  );
  return statuses.every((status) => status === 0) ? 0 : 1;
}

function testFiles(folder: string, names: readonly string[]): string[] {
  const files = (fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [])
    .map(String)
    .filter((file) => TEST_SUFFIX.test(file) && !file.includes('node_modules'))
    .sort();
  if (files.length === 0) {
    throw new CommandError(
      `${relativePath(folder)} has no tests. \`veritype create-rule NAME\` writes a rule with one.`,
    );
  }
  const ruleOf = (file: string): string => path.basename(file).replace(TEST_SUFFIX, '');
  const known = files.map(ruleOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) || ` It has tests of ${known.join(', ')}.`;
    throw new CommandError(`${relativePath(folder)} has no test of \`${unknown}\`.${hint}`);
  }
  return files
    .filter((file) => names.length === 0 || names.includes(ruleOf(file)))
    .map((file) => path.join(folder, file));
}
