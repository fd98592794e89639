import { RuleTester } from '@veritype/rule-tester';
import { Linter } from 'eslint';

import rule from './rule';

type Problem = 'neverRead' | 'onlyInTypes' | 'unused' | 'usedDespiteName';

/** A case in which `§` marks each name that is reported. */
const marked = (messageId: Problem, text: string, options?: object | string) => ({
  code: text.replaceAll('§', ''),
  options: (options ? [options] : []) as never,
  errors: [...text.matchAll(/§/g)].map(({ index }, count) => ({
    messageId,
    column: index - count + 1,
  })),
});
const script = { parserOptions: { sourceType: 'script' }, sourceType: 'script' } as const;
const jsx = { filename: 'file.tsx' };

new RuleTester({ allowTypeErrors: true }).run('no-unused-vars', rule, {
  valid: [
    { code: 'function a() {} const b = 1;', compilerOptions: { moduleDetection: 'legacy' } },
    'interface A {} const b = 1; /** Like {@link A} and {@linkcode b}. */ export function c() {}',
    {
      code: 'interface A {} type B = 1; declare const c: 1;',
      compilerOptions: { moduleDetection: 'auto' },
    },
    'export const port = 80; export default function start() {} export import Alias = A.B;',
    'let cache; cache ??= load();',
    'let id = 0; send(id++);',
    'let seed = 1; for (;;) seed = next(seed);',
    'let seed = 1; export function step() { seed = next(seed); }',
    'let timer; timer = later(() => stop(timer));',
    'const tick = later(() => tick.cancel());',
    'export function echo(echo) { return echo; }',
    'export const handler = function named() {}, Model = class Named {};',
    'export function isEmpty(o) { for (const key in o) return false; return true; }',
    'export function second(first, last) { return last; }',
    'export function bound(this: Window) {}',
    'export class Box { constructor(skipped, private size = 1) {} set label(text) {} }',
    'export type Listener = (event: Event) => void; export declare function on(name: string): void;',
    "export type Flags = { [Key in 'a' | 'b']: boolean }; export enum Side { Left }",
    "import { config } from './config'; export type Config = typeof config;",
    "import { Clock } from './clock'; /** See {@link Clock.now}. */ export const now = 1;",
    'export type Result<F> = F extends (input: infer Input) => infer Output ? Output : never;',
    "import { Schema } from './schema'; export type Schema = typeof Schema;",
    'class Point {} export type { Point };',
    'interface Money {} export const Money = 1;',
    'declare const tag: unique symbol; export interface Tagged { [tag]: true }',
    'export declare namespace Api { const version: 1; namespace Inner { interface Hidden {} } }',
    'export interface Bus<T> { last: T } export class Bus<T> {}',
    'export class Bus<T> { last?: T } export interface Bus<T> { size: number }',
    'export namespace N { export interface A<T> { a: T } } export namespace N { export interface A<T> {} }',
    'declare global { var build: string; interface Array<T> { sum(): number } } export {};',
    "declare module 'expect' { interface Matchers<R> { toGlow(): void } } export {};",
    'interface Set<T> { isSorted: boolean }',
    { code: 'interface Settings {} declare const version: string;', filename: 'file.d.ts' },
    { code: "import React from 'react'; export const view = <p />;", ...jsx },
    {
      code: "/** @jsx h.make */\n/** @jsxFrag Group */\nimport { h, Group } from 'ui'; export const view = <></>;",
      ...jsx,
    },
    { code: 'var shared;', options: ['local'], languageOptions: script },
    { code: 'var shared;', options: [{ vars: 'local' }], languageOptions: script },
    { code: 'export function run(task) {}', options: [{ args: 'none' }] },
    { code: 'export function run(_task) {}', options: [{ argsIgnorePattern: '^_' }] },
    { code: 'try {} catch (error) {}', options: [{ caughtErrors: 'none' }] },
    { code: 'try {} catch (ignored) {}', options: [{ caughtErrorsIgnorePattern: '^ignore' }] },
    {
      code: 'const [_a, _b = 1] = pair; let _c; [_c] = pair;',
      options: [{ destructuredArrayIgnorePattern: '^_' }],
    },
    { code: 'class Setup { static {} }', options: [{ ignoreClassWithStaticInitBlock: true }] },
    {
      code: 'const { id, age = 1, ...rest } = user; save(rest);',
      options: [{ ignoreRestSiblings: true }],
    },
    { code: 'using lock = take();', options: [{ ignoreUsingDeclarations: true }] },
    { code: 'const _spare = 1; type _Check = 1;', options: [{ varsIgnorePattern: '^_' }] },
    {
      code: 'export type Run = (_task: 1) => void;',
      options: [{ argsIgnorePattern: '^_', reportUsedIgnorePattern: true }],
    },
  ],
  invalid: [
    marked('neverRead', '/** {@link a} */ const §a = 1;'),
    marked('neverRead', '{ const §a = 1; } /** {@link a} */ export const b = 1;'),
    marked('neverRead', 'let count = 0; count++; §count += 2;'),
    marked('neverRead', 'let total = 0; §total = total + 1, done();'),
    marked('neverRead', 'let §ready = false; export function start() { ready = true; }'),
    marked('neverRead', 'let retry; §retry = () => retry();'),
    marked('neverRead', 'const §loop = () => loop(); using §lock = take();'),
    marked('neverRead', 'const { §id, ...rest } = user; save(rest);'),
    marked('neverRead', 'const §Shape = 1; export interface Shape {}'),
    marked('unused', 'function §walk() { walk(); } class §Tree { left?: Tree; static {} }'),
    marked(
      'unused',
      'enum §Level { Low, Lowest = Level.Low } namespace §Tools { export const a = 1; }',
    ),
    marked('unused', 'export function pick(a, b, §c, ...§rest) { return b; }'),
    marked('unused', 'export function pick({ §a }, b) { return b; }'),
    marked('unused', 'export function pick(§a, b) { return b; }', { args: 'all' }),
    marked('unused', 'try {} catch (§error) {}'),
    marked('unused', 'export type Head<L> = L extends [infer H, ...infer §Rest] ? H : never;'),
    marked('unused', 'export interface Bus<§T> {} export class Bus<§T> {}'),
    marked(
      'unused',
      'export interface Bus<T> { last: T } export namespace N { export interface Bus<§T> {} }',
    ),
    marked('unused', 'export declare namespace Api { const §version: 1; export {}; }'),
    marked('unused', '/* global used, §spare:writable */ used();'),
    marked(
      'onlyInTypes',
      'const §sizes = [1] as const; export type Size = (typeof sizes)[number];',
    ),
    marked(
      'onlyInTypes',
      'export function isText(other, §value): value is string { return other; }',
    ),
    marked('usedDespiteName', 'const §_size = 1; use(_size);', {
      varsIgnorePattern: '^_',
      reportUsedIgnorePattern: true,
    }),
    {
      code: 'export function run(task) {}',
      options: [{ argsIgnorePattern: '^_' }],
      errors: [
        {
          messageId: 'unused',
          data: { name: 'task', orRename: ', or give it a name that matches /^_/u' },
        },
      ],
    },
    {
      code: "/** @jsx h */\nimport React from 'react';\nimport { h } from 'ui';\nexport const view = <p />;",
      ...jsx,
      errors: [
        {
          messageId: 'unused',
          line: 2,
          suggestions: [
            {
              messageId: 'remove',
              output: "/** @jsx h */\nimport { h } from 'ui';\nexport const view = <p />;",
            },
          ],
        },
      ],
    },
    {
      code: 'interface Link { next: Link }\nrun();',
      errors: [{ messageId: 'unused', suggestions: [{ messageId: 'remove', output: 'run();' }] }],
    },
  ],
});

const removes = (code: string, output: string, count = 1) => ({
  code,
  output,
  options: [{ enableAutofixRemoval: { imports: true } }] as const,
  errors: Array.from({ length: count }, () => ({ messageId: 'unused' as const })),
});

new RuleTester({ files: { 'lib.ts': 'export default 0; export const a = 1, b = 2, c = 3;' } }).run(
  'no-unused-vars, removing imports',
  rule,
  {
    valid: ["import './lib';", "import {} from './lib';"],
    invalid: [
      removes("import { a, b } from './lib';\nexport {};", 'export {};', 2),
      removes("import { a, b, c } from './lib'; c;", "import { c } from './lib'; c;", 2),
      removes("import { a, b, c } from './lib'; b;", "import { b } from './lib'; b;", 2),
      {
        ...removes("import { a } from './lib'; export {};", ''),
        output: null,
        compilerOptions: { verbatimModuleSyntax: true },
        errors: [
          { messageId: 'unused', suggestions: [{ messageId: 'remove', output: 'export {};' }] },
        ],
      },
      removes("import z, { a, } from './lib'; z;", "import z from './lib'; z;"),
      removes("import z, { a } from './lib'; a;", "import { a } from './lib'; a;"),
      removes("import z, * as all from './lib'; z;", "import z from './lib'; z;"),
      removes(
        "import { a /* old */, b } from './lib'; b;",
        "import { /* old */ b } from './lib'; b;",
      ),
      removes("import { a } from './lib';\nawait 1;", 'export {};\nawait 1;'),
      removes(
        "export const n = 1\nimport { a } from './lib'\n[n].join()",
        'export const n = 1\n;\n[n].join()',
      ),
    ],
  },
);

it('names the option whose pattern is not a regular expression', () => {
  const context = { options: [{ argsIgnorePattern: '(' }], languageOptions: {} };
  expect(() => rule.create(context as never)).toThrow(
    /`argsIgnorePattern` of no-unused-vars must be a regular expression/,
  );
});

it("works with ESLint's own parser", () => {
  const messages = new Linter().verify('const spare = 1;\nexport function run() {}', {
    plugins: { subject: { rules: { rule } } as never },
    rules: { 'subject/rule': 'error' },
  });
  expect(messages.map(({ line }) => line)).toEqual([1]);
});
