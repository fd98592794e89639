import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const floating = (code: string, messageId: 'promise' | 'uncertainHandler' = 'promise') =>
  reported(messageId, code, { addVoid: `void ${code}`, addAwait: `await ${code}` });
const compound = (code: string) =>
  reported('promise', code, { addVoid: `void (${code})`, addAwait: `await (${code})` });

new RuleTester(PROMISE_PROJECT).run('no-floating-promises', rule, {
  valid: [
    'jobs.splice(0, 1); jobs.shift(); jobs.sort().length; Object.assign(job, { id: 1 });',
    'await save(); void save(); void jobs; thenable; loose.then(log);',
    'let kept; kept = save(); kept ??= save();',
    "save().catch(log); save().then(log, log); save()['catch'](() => {}); save().catch(loose);",
    "const KEY = 'catch'; save()[KEY](log);",
    'save().catch(log).finally(log).finally(log);',
    '(ready ? save().catch(log) : job.catch(log)).finally(log);',
    'save().catch(log) satisfies Promise<void>; save().catch(log)!;',
    'maybeSave?.().catch(log); ready && maybeSave?.()?.catch(log);',
    'maybeJob && maybeJob.catch(log);',
    'save().then(...([log, log] as const)); save().then(log, log, ...[]);',
    { code: '(async () => {})();', options: [{ ignoreIIFE: true }] },
    {
      code: 'save(); ready && save();',
      options: [{ allowForKnownSafeCalls: [{ from: 'file', name: 'save' }] }],
    },
    {
      code: 'new Task(log); [new Task(log)]; save() as Task<void>;',
      options: [{ allowForKnownSafePromises: ['Task'] }],
    },
  ],
  invalid: [
    reported('array', 'counts.map(save).reverse();'),
    floating('Object.assign(save(), { id: 1 });'),
    ...[
      '() => { return void save(); };',
      'const a = [void save()];',
      '() => ready && void save();',
    ].map((code) => ({
      ...reported('promise', code),
      options: [{ ignoreVoid: false }] as const,
    })),
    {
      ...reported('promise', 'ready && void save();', {
        addAwait: 'await (ready && void save());',
      }),
      options: [{ ignoreVoid: false }],
    },
    {
      ...reported('promise', 'save();', { addVoid: 'void save();' }),
      compilerOptions: { moduleDetection: 'auto' },
    },
    reported('promise', 'async <T,>(make: () => Promise<T> | T) => { make(); };', {
      addVoid: 'async <T,>(make: () => Promise<T> | T) => { void make(); };',
      addAwait: 'async <T,>(make: () => Promise<T> | T) => { await make(); };',
    }),
    ...[
      'save();',
      'maybeSave?.();',
      'countOrJob;',
      'new Task(log);',
      'save().then(log);',
      'save().catch();',
      'save().finally(log);',
      'save().catch(log).then(log);',
      'save().catch(...counts.map(() => log));',
      'save().then(...counts.map(() => log), log);',
      '(async () => {})();',
    ].map((code) => floating(code)),
    floating('save().catch(maybeLog);', 'uncertainHandler'),
    floating('save().then(log, null);', 'uncertainHandler'),
    ...['ready && save()', 'ready ? log() : save()', 'save() as unknown'].map(compound),
    reported('promise', 'save(), log()', { addVoid: 'void (save(), log())' }),
    reported('promise', 'function run<T extends Promise<void>>(task: T) { task; }', {
      addVoid: 'function run<T extends Promise<void>>(task: T) { void task; }',
    }),
    reported('array', 'counts.map(save);'),
    reported('array', 'await ([1, job] as const);'),
    { ...floating('thenable.then(log);'), options: [{ checkThenables: true }] },
    { ...floating('job;'), options: [{ allowForKnownSafePromises: ['Task'] }] },
    {
      ...reported('promise', 'void save();', { addAwait: 'await save();' }),
      options: [{ ignoreVoid: false }],
    },
    { ...reported('promise', 'later(() => void save());'), options: [{ ignoreVoid: false }] },
  ],
});
