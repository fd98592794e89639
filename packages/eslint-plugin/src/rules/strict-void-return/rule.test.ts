import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import rule from './rule';

const GLOBALS = 'declare function on(hook?: () => void): void; declare function count(): number;';

new RuleTester({ files: { 'globals.d.ts': GLOBALS } }).run('strict-void-return', rule, {
  valid: [
    'interface Task { readonly done: () => void } class Job implements Task { get done() { return () => {}; } }',
    'on(() => {}); on(() => undefined); on(() => void count()); on(() => { throw 1; }); on(undefined); on(count as () => void);',
    'declare function run(task: () => void | Promise<void>): void; run(async () => {});',
    'declare function run(task: () => void): void; declare function run(task: () => Promise<void>): void; run(async () => {});',
    'declare function run<T>(task: () => T): T; run(count); [1].map(count); const free = count;',
    { code: "on(() => JSON.parse('1'));", options: [{ allowReturnAny: true }] },
  ],
  invalid: [
    ...[
      'on(() => «1»); on(() => { if (count()) return; if (count()) return undefined; «return» 1; });',
      "addEventListener('click', () => «1»); new Promise(() => «1»);",
      'declare function run<T extends () => void>(task: T): void; run(() => «1»);',
      'const hooks: { a(): void; b: (() => void)[] } = { a() { «return» 1; }, b: [() => «1»] };',
      'class A { m() {} } interface I { p: () => void } class B extends A implements I { m() { «return» 1; } p = () => «1» }',
    ].map((code) => marked('returnsValue', code)),
    ...[
      'on(«count»); on((): «number» => { return 1; }); on(«function* »() {});',
      'let hook: () => void = «count»; hook = «count»; function f(g: () => void = «count»): () => void { return «count»; }',
    ].map((code) => marked('returnsType', code)),
    {
      ...marked(
        'returnsType',
        'declare function Button(props: { run(): void }): any; <Button run={«count»} />;',
      ),
      filename: 'file.tsx',
    },
    ...['on(async () «=>» 1);'].map((code) => marked('async', code)),
    marked('returnsValue', 'on((): number => «count()»);', [
      'addVoid',
      'on((): void => void count());',
    ]),
    marked('returnsValue', "on(() => «JSON.parse('1')»);", [
      'addVoid',
      "on(() => void JSON.parse('1'));",
    ]),
    marked('async', 'on(async () «=>» count());', ['addVoid', 'on(() => void count());']),
    marked('async', 'on(async () «=>» ({ a: await count() }));', [
      'wrapBody',
      'on(() => void (async () => ({ a: await count() }))());',
    ]),
    marked('async', 'on(async (): Promise<void> «=>» { await count(); });', [
      'wrapBody',
      'on((): void => void (async () => { await count(); })());',
    ]),
    marked(
      'async',
      'class A { m() {} } class B extends A { «override async m»() { await super.m(); } }',
      [
        'wrapBody',
        'class A { m() {} } class B extends A { override m() { (async () => { await super.m(); })(); } }',
      ],
    ),
  ],
});
