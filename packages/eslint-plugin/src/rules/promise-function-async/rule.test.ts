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
    '(): Task<1> => loose; () => new Task(log); () => ready && Object.assign(job, { id: 1 });',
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
      'export default ^function () { return job.then(log); }',
      'counts.map(^<T,>(each: T) => Promise.all(jobs));',
      'type Later = Promise<number>; const a = ^function (): Later { return Promise.resolve(1); };',
      "class A { @loose protected static ^a() { return fetch('/'); } }",
      "({ ^[('a')]() { return Promise.reject(failure); } });",
      'function a(): Promise<1>; function a(b: 2): Promise<2>; ^function a() { return Promise.reject(); }',
      'class A { id = 1; async a(id: number) {} ^b() { return this.a(this.id); } }',
      'const wait = ^(ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));',
    ].map(fixed),
    {
      ...reported('returnsPromise', "class A { static['a']() { return job.then(); } }"),
      output: "class A { static async ['a']() { return job.then(); } }",
    },
    ...[
      // The promise is, or may be, shared.
      '^() => job;',
      '^() => save();',
      '^() => Promise.resolve(job);',
      'let last: Promise<1>; ^() => (last = Promise.resolve(1));',
      'const cache = new Map<1, Promise<1>>(); ^() => cache.get(1)!;',
      '^() => { const a = Promise.resolve(); a.toString = String; return a; };',
      'class A { @loose async a() {} ^b() { return this.a(); } }',
      '^(waiters: unknown[]) => new Promise((resolve) => waiters.push(resolve));',
      // It can throw.
      '^() => { if (ready) throw failure; return Promise.resolve(); };',
      '^() => { log(); return Promise.resolve(); };',
      "^() => fetch(new URL('a'));",
      '^(a = count()) => Promise.resolve(a);',
      '^() => maybeJob!.then(log);',
      '^() => jobs[0].then(log);',
      'class A { get a(): 1 { throw failure; } ^b() { return Promise.resolve(this.a); } }',
      // Its type would change.
      'const KEY = Symbol(); ^() => new Promise<typeof KEY>(() => {});',
      'class Plain extends Promise<1> {} ^() => new Plain(log);',
    ].map((code) =>
      reported('returnsPromise', code.replace('^', ''), { addAsync: code.replace('^', 'async ') }),
    ),
    reported('returnsPromise', 'class Plain extends Promise<1> {} (): Plain => loose;'),
    {
      ...reported('returnsPromise', '(): Task<1> => loose;'),
      options: [{ allowedPromiseNames: ['Task'] }],
    },
    reported('sometimesPromise', '() => maybeJob;', { addAsync: 'async () => maybeJob;' }),
    { ...reported('mayReturnPromise', '() => opaque;'), options: [{ allowAny: false }] },
    {
      ...reported('returnsPromise', '(): PromiseLike<number> => thenable;'),
      options: [{ allowedPromiseNames: ['PromiseLike'] }],
    },
  ],
});
