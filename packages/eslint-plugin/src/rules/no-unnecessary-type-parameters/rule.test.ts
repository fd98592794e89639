import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const reports = (messageId: 'unused' | 'usedOnce') => (code: string, output?: string) => ({
  code,
  errors: [{ messageId, suggestions: output ? [{ messageId: 'inline' as const, output }] : [] }],
});
const [once, unused] = [reports('usedOnce'), reports('unused')];
const options = [{ singularTypes: [{ from: 'lib' as const, name: 'Promise' }] }] as const;

new RuleTester().run('no-unnecessary-type-parameters', rule, {
  valid: [
    ...[
      'handlers[kind](latest[kind]);',
      'const data = latest[kind]; [1].forEach(() => handlers[kind](data));',
      'latest[kind] = { ...latest }[kind];',
      'set(kind, latest[kind]);',
    ].map(
      (body) => `interface Data { text: string; count: number }
  declare const latest: Data, handlers: { [P in keyof Data]: (data: Data[P]) => void };
  declare function set<P extends keyof Data>(kind: P, data: Data[P]): void;
  function replay<K extends keyof Data>(kind: K) { ${body} }`,
    ),
    'function list<T>(all: T) { for (const key in all) console.log(String(key)); }',
    {
      code: "import type { Store } from './store'; class A implements Store { get<T>(): T { throw 1; } }",
      files: { 'store.ts': 'export interface Store { get<T>(): T }' },
    },
    `class Box<T> { constructor(public value?: T) {} }
    export const boxed = <T extends object>() => new Box<T extends () => infer R ? R : T>();`,
    'declare function f<T>(a: T, b: T): void;',
    'declare function f<T, K extends keyof T>(a: T, key: K): T[K];',
    'declare function f<T>(a: T, b: typeof a): void;',
    'declare function f<T>(): T[];',
    'declare function f<T>(): { items: T[] } | undefined;',
    'declare function f<T>(a: Set<T>): void;',
    'declare function f<T>(): { [key: string]: T };',
    'declare function f<K extends string>(): { [P in K]: P };',
    'function f<T>(a: T) { return { wrapped: () => a }; }',
    'function f<T>() { return new Map<string, T>(); }',
    'function f<T>(a: T) { type Local = { a: T }; const b: Local = { a }; return b; }',
    'function f<T>(a: T) { return class { value = a; }; }',
    'const a = { m<T>(b: T) { return b; } }; class A { m<T>(b: T) { return [b] as const; } }',
    'class A<T> { items = new Set<T>(); }',
    'class A<T> { constructor(public value: T) {} }',
    'class A<T> extends Set<T> {}',
    'interface A<T> { value: T } type B<T> = 1;',
    'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 1 : 0;',
    { code: 'declare function f<T>(a: T): Promise<T>;', options },
  ],
  invalid: [
    once(
      "function a<K extends 'length' | 'at'>(key: K) { console.log(''[key]); }",
      "function a(key: 'length' | 'at') { console.log(''[key]); }",
    ),
    unused('declare function f<T>(): void;', 'declare function f(): void;'),
    unused('function f<T>() { let a: T; }', 'function f() { let a: unknown; }'),
    once('declare function f<T>(): T;', 'declare function f(): unknown;'),
    once('declare function f<T extends any>(a: [T]): 1;', 'declare function f(a: [unknown]): 1;'),
    once('declare function f<T extends 1 | 2>(a: T[]): 1;', 'declare function f(a: (1 | 2)[]): 1;'),
    once('declare function f<T>(): readonly T[];', 'declare function f(): readonly unknown[];'),
    once('type F = <T>(a: unknown) => a is T;', 'type F = (a: unknown) => a is unknown;'),
    once(
      'declare function f<T, K extends keyof T>(a: T, key: K): void;',
      'declare function f<T>(a: T, key: keyof T): void;',
    ),
    once(
      'function f<T extends { id: 1 }>(a: T) { return a.id; }',
      'function f(a: { id: 1 }) { return a.id; }',
    ),
    once('class A<T> { add(a: T) {} }', 'class A { add(a: unknown) {} }'),
    once('declare function f</* the row */ T>(a: T): void;'),
    {
      ...once('declare function f<T>(): Promise<T>;', 'declare function f(): Promise<unknown>;'),
      options,
    },
    {
      ...once(
        'async function f<T>() { return JSON.parse("") as T; }',
        'async function f() { return JSON.parse("") as unknown; }',
      ),
      options,
    },
  ],
});
