import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const idle = (code: string, removeAsync?: string) =>
  reported('nothingAwaited', code, removeAsync ? { removeAsync } : {});

new RuleTester(PROMISE_PROJECT).run('require-await', rule, {
  valid: [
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
    idle('const a: () => Promise<1> = async () => 1;'),
    reported(
      'nothingAwaitedInGenerator',
      'async function* a(): AsyncGenerator { yield* counts; }',
      {
        removeAsync: 'function* a(): Generator { yield* counts; }',
      },
    ),
  ],
});
