import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const plain = (code: string, removeAwait: string) => reported('plainValue', code, { removeAwait });

new RuleTester(PROMISE_PROJECT).run('await-thenable', rule, {
  valid: [
    'async (props: { onSave: () => void; close(): void }) => { await props.onSave(); await props.close(); };',
    'async ({ onSave }: { onSave?: () => void }) => { const saving = onSave?.(); await saving; };',
    'const flush = (act: () => void) => act(); await flush(save);',
    'abstract class A { abstract a(): void; b: () => void = () => {}; async c() { await this.a(); await this.b(); } }',
    '(acts: (() => void)[]) => Promise.all(acts.map((act) => act()));',
    'await job; await thenable; await countOrJob; await loose; await opaque; await maybeSave?.();',
    'async function wait<T, U extends object>(a: T, b: U, c: {}, d: NonNullable<T>) { await a; await b; await c; await d; }',
    'await (job as unknown as number);',
    'for await (const each of loose as number[] | AsyncIterable<number>) {} for await (const each of loose) {}',
    'await using a = loose as AsyncDisposable | Disposable, b = loose;',
    'Promise.all(jobs); Promise.all([]); Promise.race([job, countOrJob, loose, ...jobs]); Promise.all(loose);',
    'interface Feed<Tag, Item> extends Iterable<Item> { tag: Tag } Promise.all(loose as Feed<1, Promise<1>>);',
    'const own = { all(items: number[]) {} }; own.all(counts);',
    {
      code: 'Promise.all([job, 1, ...counts]); Promise.all(new Set([countOrJob]));',
      options: [{ allowMixedPromiseArrays: true }],
    },
  ],
  invalid: [
    ...['^log();', '^console.info();', 'class A { a() {} async b() { ^this.a(); } }'].map((code) =>
      reported('plainValue', code.replace('^', 'await '), { removeAwait: code.replace('^', '') }),
    ),
    reported('plainElements', 'Promise.all(counts.map(() => { save(); }));'),
    plain('await count();', 'count();'),
    plain('await save;', 'save;'),
    plain('await jobs;', 'jobs;'),
    plain('log()\nawait [1]', 'log()\n;[1]'),
    plain('async () => await { id: 1 };', 'async () => ({ id: 1 });'),
    plain('async () => { return await // why\n1; };', 'async () => { return (// why\n1); };'),
    plain('async <T extends string>(a: T) => await a;', 'async <T extends string>(a: T) => a;'),
    reported('syncIterable', 'for await (const each of counts) {}', {
      removeAwait: 'for (const each of counts) {}',
    }),
    reported('iterableOfPromises', 'for await (const each of jobs) {}'),
    reported('syncDisposable', 'await using a = loose as Disposable;', {
      removeAwait: 'using a = loose as Disposable;',
    }),
    reported('syncDisposable', 'await using a = loose as Disposable, b = loose;'),
    reported('plainElement', 'Promise.all([job, count()]);'),
    reported('plainElements', 'Promise.any([job, ...counts]);'),
    reported('plainElements', 'Promise.allSettled(new Set([countOrJob]));'),
    reported('plainElements', "Task['race'](counts);"),
    {
      ...reported('plainElements', 'Promise.all(counts);'),
      options: [{ allowMixedPromiseArrays: true }],
    },
  ],
});
