import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

/** `^` marks where `async` belongs. */
const fixed = (code: string) => ({
  ...reported('returnsPromise', code.replace('^', '')),
  output: code.replace('^', 'async '),
});

new RuleTester(PROMISE_PROJECT).run('promise-function-async', rule, {
  valid: [
    'async function a() { return job; } function b() { return loose; } function* c() { return job; }',
    'function a(): number | Promise<number> { return countOrJob; } const b = () => thenable;',
    'abstract class A { abstract a(): Promise<void>; get b() { return job; } }',
    '({ get a() { return job; } });',
    'function same<T extends Promise<1>>(task: T) { return task; }',
    'function a(): Promise<number>; function a(now: true): number; function a(now?: true) { return countOrJob; }',
    'class A { a(): Promise<number>; a(now: true): number; a(now?: true) { return countOrJob; } }',
    'function a(): number | Promise<number>; function a() { return countOrJob; }',
    { code: '() => job;', options: [{ checkArrowFunctions: false }] },
    { code: 'function a() { return job; }', options: [{ checkFunctionDeclarations: false }] },
    { code: '({ a() { return job; } });', options: [{ checkFunctionExpressions: false }] },
    { code: 'class A { a() { return job; } }', options: [{ checkMethodDeclarations: false }] },
  ],
  invalid: [
    ...[
      'export default ^function () { return job; }',
      'counts.map(^<T,>(each: T) => job);',
      'type Later = Promise<number>; const a = ^function (): Later { return job; };',
      'class A { @loose protected static ^a() { return job; } }',
      "({ ^[('a')]() { return job; } });",
      'function a(): Promise<1>; function a(b: 2): Promise<2>; ^function a() { return loose; }',
    ].map(fixed),
    {
      ...reported('returnsPromise', "class A { static['a']() { return job; } }"),
      output: "class A { static async ['a']() { return job; } }",
    },
    reported('returnsPromise', 'function a(): Task<1> { return loose; }'),
    reported('returnsPromise', '() => new Task(log);', { addAsync: 'async () => new Task(log);' }),
    reported('returnsPromise', 'const KEY = Symbol(); () => new Promise<typeof KEY>(log);', {
      addAsync: 'const KEY = Symbol(); async () => new Promise<typeof KEY>(log);',
    }),
    reported('sometimesPromise', '() => maybeJob;', { addAsync: 'async () => maybeJob;' }),
    { ...reported('mayReturnPromise', '() => opaque;'), options: [{ allowAny: false }] },
    {
      ...reported('returnsPromise', '(): PromiseLike<number> => thenable;'),
      options: [{ allowedPromiseNames: ['PromiseLike'] }],
    },
  ],
});
