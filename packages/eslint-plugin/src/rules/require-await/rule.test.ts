import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const idle = (code: string, removeAsync?: string) =>
  reported('nothingAwaited', code, removeAsync ? { removeAsync } : {});

new RuleTester(PROMISE_PROJECT).run('require-await', rule, {
  valid: [
    'const a: () => Promise<1> = async () => 1, b: { c(): Promise<1> } = { async c() { return 1; } };',
    'declare function retry<T>(work: () => Promise<T>): T; retry(async () => 1);',
    'interface A { a(): Promise<1> } class B implements A { async a() { return 1 as const; } }',
    'class A { async a() { await job; } } class B extends A { async a() { log(); } }',
    'async function load() { return 1; } const a: { load(): Promise<number> } = { load };',
    'function a(): Promise<number>; async function a() { return 1; }',
    'const a: AsyncIterable<1> = { async *[Symbol.asyncIterator]() { yield 1 as const; } };',
    'async () => maybeLog?.();',
    'const a: () => Promise<number> | undefined = async () => 1;',
    `export async function run<T>(make: () => Promise<T> | T) { return make(); }`,
    'async function a() {} async function b() { await job; } function c() { log(); }',
    'async function a() { for await (const each of loose) {} }',
    'async function a() { await using file = loose; }',
    'const a = async () => job, b = async () => countOrJob, c = async () => job as unknown;',
    'async function a<T extends Promise<1>>(task: T) { return task; }',
    'async function* a() { yield countOrJob; } async function* b() { yield* jobs; }',
    'async function* a(rest: number[] | AsyncIterable<number>) { yield* rest; }',
    { code: "import { load } from 'absent'; async () => load();", allowTypeErrors: true },
  ],
  invalid: [
    idle('async function a() { log(); }', 'function a() { log(); }'),
    idle('async function a(): Promise<1> { return 1; }', 'function a(): 1 { return 1; }'),
    idle('async () => async () => await job;', '() => async () => await job;'),
    idle('({ async async() { log(); } });', '({ async() { log(); } });'),
    idle('class A { static async a() { log(); } }', 'class A { static a() { log(); } }'),
    idle(
      "class A { a = 1\n async ['b']() { log(); } }",
      "class A { a = 1\n ; ['b']() { log(); } }",
    ),
    idle('type Later = Promise<1>; async function a(): Later { return 1; }'),
    ...[
      'counts.map(^(each) => each);',
      'declare function keep<F>(f: F): F; keep({ ^a() { return 1; } });',
      'const a: () => number | Promise<number> = ^() => 1;',
      'const a: () => void | Promise<void> = ^() => { log(); };',
      'job.then(^() => 1);',
      'class A { a() {} } class B extends A { ^a() { log(); } }',
    ].map((code) => idle(code.replace('^', 'async '), code.replace('^', ''))),
    {
      ...reported(
        'nothingAwaitedInGenerator',
        'async function* a(): AsyncGenerator { yield* counts; }',
        {
          removeAsync: 'function* a(): Generator { yield* counts; }',
        },
      ),
      minTypeScript: '5.6',
    },
  ],
});
