import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const OVERLOADS = `
  declare function on(event: 'exit', hook: () => void): void;
  declare function on(event: 'idle', hook: () => void): void;
  declare function on(event: 'idle', hook: () => Promise<void>): void;
  declare function spec(body: (done: () => void) => void): void;
  declare function spec(body: () => Promise<void>): void;
  declare function spec(body: (done: () => void) => Promise<void>, limit: number): void;`;

const IN_EACH_PLACE = {
  arguments: 'later(save);',
  attributes: '<button onClick={save} />;',
  inheritedMethods: 'interface A { run(): void } class B implements A { async run() {} }',
  properties: 'const hooks: { run(): void } = { async run() {} };',
  returns: 'function hook(): () => void { return save; }',
  variables: 'const hook: () => void = save;',
};

new RuleTester(PROMISE_PROJECT).run('no-misused-promises', rule, {
  valid: [
    "removeEventListener('online', save); document.body.removeEventListener('click', save);",
    'if (await job) {} if (maybeJob) {} if (countOrJob) {} if (loose) {}',
    'const a = ready && job, b = maybeJob ?? job, c = (ready && job) || 0;',
    'declare const cache: Record<string, Promise<void>>; if (!cache.key) cache.key = save();',
    'counts.map(save); counts.filter(count); [...jobs]; ({ ...(await Promise.resolve({})) });',
    'later(log); later(loose); later(save as () => void); job.finally(save);',
    'declare function run(task: () => void | Promise<void>): void; run(save);',
    'declare function run(task: (() => void) | (() => Promise<void>)): void; run(save);',
    'declare function wrap<T extends () => void>(task: T): T; wrap(save);',
    'declare function run(a: () => void, b: () => unknown): void; run(...([log, save] as const));',
    `${OVERLOADS} on('idle', save); spec(async () => {}); spec(() => maybeSave?.());`,
    'class A { static run() {} async stop() {} } class B extends A { static async run() {} async stop() {} }',
    'await using file = { async [Symbol.asyncDispose]() {} };',
    { code: '<button onSave={save} />;', filename: 'file.tsx' },
    { code: 'if (!thenable) {} counts.some(save);', options: [{ checksConditionals: false }] },
    { code: '({ ...job });', options: [{ checksSpreads: false }] },
    { code: 'later(save);', options: [{ checksVoidReturn: false }] },
    { code: 'if (maybeJob) {}', options: [{ checksConditionals: { flagUnions: 'strict' } }] },
    ...Object.entries(IN_EACH_PLACE).map(([place, code]) => ({
      code,
      filename: 'file.tsx',
      options: [{ checksVoidReturn: { [place]: false } }] as const,
    })),
  ],
  invalid: [
    ...[
      "addEventListener('message', async (event: MessageEvent) => {});",
      "const press = async ({ key }: KeyboardEvent) => {}; document.body.addEventListener('keyup', press, true);",
      'document.body.onclick = save;',
    ].map((code) => reported('droppedByCaller', code)),
    ...[
      'if (!thenable) {}',
      'while (ready && thenable) {}',
      'for (; !thenable; ) {}',
      'do {} while (ready || thenable);',
      'const a = !thenable ? 1 : 2;',
      'const a = thenable || 1;',
      'const a = ready && thenable && thenable.then();',
    ].map((code) => reported('alwaysTruthy', code)),
    {
      ...reported('sometimesPromise', 'if (maybeJob) {}'),
      options: [{ checksConditionals: { flagUnions: 'all' } }],
    },
    {
      ...reported('sometimesPromise', 'if (countOrJob) {}'),
      options: [{ checksConditionals: { flagUnions: 'strict' } }],
    },
    reported('asyncPredicate', 'counts.filter(async (each) => each > 0);'),
    reported('spread', '({ ...(ready && job) });'),
    { ...reported('spread', '<button {...job} onClick={log} />;'), filename: 'file.tsx' },
    ...Object.entries(IN_EACH_PLACE).map(([place, code]) => ({
      ...reported(place === 'inheritedMethods' ? 'droppedByBase' : 'droppedByCaller', code),
      filename: 'file.tsx',
    })),
    ...[
      'later(() => maybeJob);',
      'later(ready ? log : save);',
      'new Promise(async () => {});',
      "addEventListener('click', async () => {});",
      'declare function all(...hooks: (() => void)[]): void; all(...([save, save] as const));',
      'declare function all(...hooks: (() => void)[]): void; all(...new Set([save]));',
      'declare function tag(texts: unknown, hook: () => void): void; tag`${save}`;',
      `${OVERLOADS} on('exit', save);`,
      `${OVERLOADS} spec(async (done: () => void) => done());`,
      'declare const each: { (f: (a: 1) => void): void; (f: (a: 2) => Promise<void>): void }; each(async (a: 1) => {});',
      'declare const each: { <T>(a: T[], f: () => void): void; <T>(a: Set<T>, f: () => Promise<void>): void }; each(counts, save);',
      'declare function both(a?: () => Promise<void>, b?: () => void): void; both(...counts.map(() => save));',
      'let hook: (() => void) | undefined; hook ??= save;',
      'const hooks: { save?: () => void } = { save };',
      'const hooks: Record<string, () => void> = { async run() {} };',
      'const hook = (): (() => void) => save;',
      'function run(hook: () => void = save) {}',
      'class A { hook: () => void = save; }',
    ].map((code) => reported('droppedByCaller', code)),
    {
      code: 'const hooks: { run(): void } = {\n async run(\n): Promise<void> {} };',
      errors: [
        {
          messageId: 'droppedByCaller',
          line: 3,
          data: { place: 'property', type: 'Promise<void>' },
        },
      ],
    },
    ...[
      'declare class A<T> { run(): T } const B = class extends A<void> { async run() {} };',
      'interface A { run?(): void } interface B extends A { run(): Promise<void> }',
      'class A implements Disposable { async [Symbol.dispose]() {} }',
    ].map((code) => reported('droppedByBase', code)),
    reported('asyncDispose', 'using file = { async [Symbol.dispose]() {} };'),
    reported('asyncDispose', 'const file: Disposable = { async [Symbol.dispose]() {} };'),
  ],
});
