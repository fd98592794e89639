import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (
  code: string,
) => `declare const loose: any, looseList: any[], looseSet: Set<any>, flag: boolean;
declare const later: Promise<any>;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-return', rule, {
  valid: [
    'function a(): any { return loose; } function b(): unknown { return loose; }',
    'function a(): any[] | undefined { return looseList; } function b(): readonly unknown[] { return looseList; }',
    'async function a(): Promise<unknown> { return later; } async function b(): Promise<unknown[]> { return looseList; }',
    'function* a(): Generator<string, unknown> { return loose; }',
    'const read: () => Promise<unknown> = async () => loose;',
    'const source: { read(): unknown } = { read() { return loose; } };',
    'class Source { get value(): unknown { return loose; } }',
    '[1].filter(() => loose);',
    'function a() { return looseSet; } function b() { return later; }',
    'const make = (known: Map<string, number>): Map<string, number> => (flag ? known : new Map());',
    'const make: () => string[] = () => new Array(3);',
    'type First<T> = T extends (infer E)[] ? E : never; declare function first<T extends any[]>(list: T): First<T>; const head = async <T extends any[]>(list: T) => first(list);',
    "function cell<T extends Record<string, any>>(row: T): T['a'] | undefined { return row['a' as 'a'] as T['a']; }",
  ].map(given),
  invalid: [
    ...reports(
      'anyReturned',
      'function read() { return loose; }',
      'function read(): string { return loose; }',
      'function read(): Promise<unknown> { return loose; }',
      'const read = () => looseList;',
      '[1].map(() => loose);',
      '[1].map(() => looseList);',
      'async function read() { return later; }',
      'class Source { get value() { return loose; } }',
    ),
    ...reports(
      'anyInside',
      'function read(): string[] { return looseList; }',
      'function read(): Promise<string> { return later; }',
      'async function read(): Promise<Set<string>> { return looseSet; }',
      'const read: () => Set<string> = () => looseSet;',
      "function cell<T extends Record<string, any>, K extends keyof T>(row: T, key: K): string { return row[key] as T['a']; }",
    ),
  ],
});
