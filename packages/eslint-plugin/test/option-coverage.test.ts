import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import * as parser from '@veritype/parser';
import type { ProjectSetup, ValidCase } from '@veritype/rule-tester';
import { Linter } from 'eslint';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import { type Rule, rules } from '../src';

type Case = ValidCase<readonly unknown[]>;

const RULES_FOLDER = path.join(__dirname, '../src/rules');
const POSITIONAL = '(the option that is no object)';
const PARTS_OF_A_SPECIFIER = ['from', 'name', 'package', 'path'];

/** The cases that a rule's test files give the tester, without running any test of theirs. */
function casesOf(name: string): Case[] {
  const cases: Case[] = [];
  const load = createRequire(__filename);
  const ignore = Object.assign(() => undefined, { each: () => () => undefined });
  const framework = { describe, it, test, beforeAll, afterAll, beforeEach, afterEach };
  const realExports: unknown = load('@veritype/rule-tester');
  const testerModule = load.cache[load.resolve('@veritype/rule-tester')]!;
  class Recorder {
    constructor(readonly defaults: ProjectSetup = {}) {}
    run(_name: string, _rule: Rule, tests: Record<string, (string | Case)[]>) {
      const { defaults } = this;
      for (const each of Object.values(tests).flat()) {
        if (typeof each === 'string') continue;
        const compilerOptions = { ...defaults.compilerOptions, ...each.compilerOptions };
        cases.push({
          options: [],
          ...each,
          compilerOptions,
          files: { ...defaults.files, ...each.files },
        });
      }
    }
  }
  testerModule.exports = { RuleTester: Recorder };
  for (const key of Object.keys(framework)) Object.assign(globalThis, { [key]: ignore });
  try {
    const folder = path.join(RULES_FOLDER, name);
    for (const file of fs.readdirSync(folder).filter((each) => each.endsWith('.test.ts'))) {
      const id = path.join(folder, file);
      Reflect.deleteProperty(load.cache, id);
      load(id);
      Reflect.deleteProperty(load.cache, id);
    }
  } finally {
    testerModule.exports = realExports;
    Object.assign(globalThis, framework);
  }
  return cases;
}

/** The name of every property that a schema describes, at any depth. */
function optionsIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties = {}, ...rest } = schema as { properties?: Record<string, unknown> };
  const names = Object.keys(properties);
  if (names.includes('from') && names.every((name) => PARTS_OF_A_SPECIFIER.includes(name)))
    return [];
  return [...names, ...[...Object.values(properties), ...Object.values(rest)].flatMap(optionsIn)];
}

function without(options: readonly unknown[], option: string): unknown[] {
  if (option === POSITIONAL) return typeof options[0] === 'object' ? [...options] : [];
  const drop = (key: string, value: unknown) => (key === option ? undefined : value);
  return JSON.parse(JSON.stringify(options, drop)) as unknown[];
}

function outcomeOf(rule: Rule, test: Case, options: readonly unknown[]): string {
  const filename = scratchFile(test.filename ?? 'file.ts', test);
  const config = [
    { files: ['**/*.*'], languageOptions: { parser, parserOptions: { engine: 'auto' } } },
    {
      plugins: { subject: { rules: { rule } } },
      languageOptions: test.languageOptions ?? {},
      settings: test.settings ?? {},
      rules: { 'subject/rule': ['error', ...options] },
    },
  ] as Linter.Config[];
  try {
    const linter = new Linter({ cwd: path.dirname(filename) });
    return JSON.stringify(linter.verify(test.code, config, filename));
  } catch (error) {
    // A required option cannot be left out.
    if (options !== test.options && /should |must /.test(String(error))) return 'invalid';
    throw error;
  }
}

function untestedOptions(rule: Rule, cases: readonly Case[]): string[] {
  const [first] = [rule.meta.schema].flat();
  const options = new Set([
    ...(first?.type === 'string' ? [POSITIONAL] : []),
    ...optionsIn(rule.meta.schema),
  ]);
  const decides = (option: string, test: Case) => {
    const rest = without(test.options!, option);
    if (JSON.stringify(rest) === JSON.stringify(test.options)) return false;
    return outcomeOf(rule, test, rest) !== outcomeOf(rule, test, test.options!);
  };
  return [...options].filter((option) => !cases.some((test) => decides(option, test)));
}

it.each(Object.entries(rules))(
  '%s has cases, and one that depends on each option',
  (name, rule) => {
    const cases = casesOf(name);
    expect(cases.length).toBeGreaterThan(0);
    expect(untestedOptions(rule, cases)).toEqual([]);
  },
);

it('is not content with a case that only sets the option', () => {
  const rule = rules['no-explicit-any']!;
  const options = [{ fixToUnknown: true, ignoreRestArgs: true }];
  expect(untestedOptions(rule, [{ code: 'let value: any;', options }])).toEqual(['ignoreRestArgs']);
});
