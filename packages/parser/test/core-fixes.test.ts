import path from 'node:path';

import { Linter } from 'eslint';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import * as parser from '../src';

function fix(code: string, name = 'file.ts') {
  const file = scratchFile(name, { compilerOptions: { moduleDetection: 'auto' } });
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser },
    rules: { 'no-var': 'error', 'prefer-const': 'error', 'block-scoped-var': 'error' },
  } as Linter.Config;
  return new Linter({ cwd: path.dirname(file) }).verifyAndFix(code, config, file);
}

it.each([
  ['no-var', 'declare var DEV: boolean;', 'file.d.ts'],
  ['no-var', 'declare var DEV: boolean; export {};'],
  ['no-var', 'declare namespace App { var level: number; } export {};'],
  ['no-var', 'var shared = 1;'],
  ['prefer-const', 'let shared = 1;'],
  ['prefer-const', 'export namespace App { export let level = Date.now(); } App.level = 2;'],
  ['prefer-const', "export let mode = 'dark';"],
  ['prefer-const', "let mode = 'dark'; export const isLight = mode === 'light';"],
  ['prefer-const', 'enum Side { A, B } let side = Side.A; switch (side) {} export {};'],
  ['prefer-const', 'let at = 2; export const item = ([1] as const)[at];'],
  ['prefer-const', 'let timer: Date | null = null; export const time = () => timer?.getTime();'],
])('lets %s report, but not fix, `%s`', (rule, code, name = 'file.ts') => {
  const { output, messages } = fix(code, name);
  expect(output).toBe(code);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});

it.each([
  'export function run() { var a = 1; return a; }',
  'let size = 1; export const double = size * 2;',
  'export let now = Date.now();',
  'let { length } = String(1); export const isEmpty = length === 0;',
  'let id: string = String(1); export const read = () => id.trim();',
])('lets them fix `%s`', (code) => {
  expect(fix(code).output).toBe(code.replace(/var|let/, 'const'));
});
