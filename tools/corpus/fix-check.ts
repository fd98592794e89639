import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { parse } from '@typescript-eslint/typescript-estree';

import { REPOSITORY } from '../build/manifest';
import { lint, type RuleSet, type Tool } from './lint';

/** Applies the rules' autofixes to a copy of a project, and lists what they broke. */
export function faultsOfFixes(original: string, tool: Tool, rules: RuleSet): string[] {
  const directory = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'veritype-fix-'));
  try {
    fs.cpSync(original, directory, { recursive: true });
    const errorsBefore = compilerErrors(directory);
    const before = sourcesIn(directory);
    const left = lint({ tool, directory, rules, fix: true });
    const changed = [...sourcesIn(directory)].filter(([file, text]) => before.get(file) !== text);
    console.log(`  fixes changed ${String(changed.length)} files`);
    return [
      ...beyond(errorsBefore, compilerErrors(directory), withoutDetail).map(
        (e) => `new error: ${e}`,
      ),
      ...changed.flatMap(([file, text]) =>
        beyond(commentsOf(file, text), commentsOf(file, before.get(file) ?? ''), String).map(
          (comment) => `${file} lost a comment: ${comment}`,
        ),
      ),
      ...left
        .filter(({ fix, rule }) => fix !== undefined || rule === 'fatal')
        .map(({ file, line, rule }) => `${file}:${String(line)} has not settled under ${rule}`),
    ];
  } finally {
    fs.rmSync(directory, { recursive: true, force: true });
  }
}

function sourcesIn(directory: string): Map<string, string> {
  const files = fs
    .readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.[cm]?tsx?$/.test(file) && !file.startsWith('node_modules'));
  return new Map(files.map((file) => [file, fs.readFileSync(path.join(directory, file), 'utf8')]));
}

function compilerErrors(directory: string): string[] {
  const tsc = path.join(REPOSITORY, 'node_modules/@typescript/native/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return stdout.split('\n').filter((line) => /error TS\d+/.test(line));
}

/** The file and the code of an error: a fix moves lines, and may change how a type prints. */
function withoutDetail(error: string): string {
  return error.replace(/\(\d+,\d+\): error (TS\d+).*/, ' $1');
}

function commentsOf(filePath: string, text: string): string[] {
  const { comments } = parse(text, { filePath, comment: true, range: true, loc: true });
  // To remove TSLint's directives is the job of ban-tslint-comment.
  return comments
    .map(({ value }) => value.replace(/\s+/g, ' '))
    .filter((text) => !/^ ?tslint:/.test(text));
}

/** The items of `after` that `before` does not account for, counting repeats. */
function beyond(before: string[], after: string[], keyOf: (item: string) => string): string[] {
  const counts = new Map<string, number>();
  for (const key of before.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return after.filter((item) => {
    const remaining = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), remaining - 1);
    return remaining <= 0;
  });
}
