import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (
  code: string,
) => `declare const loose: any, looseList: any[], looseSet: Set<any>, flag: boolean;
declare function text(value: string, count?: number): void;
declare function texts(...values: string[]): void;
declare function names(values?: ReadonlySet<string>): void;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-argument', rule, {
  valid: [
    "text('a'); texts(...['a']);",
    'declare function keep(a: unknown, b: any): void; keep(loose, loose);',
    'console.log(...looseList);',
    'loose(loose, ...loose);',
    'declare function keep<T>(value?: T): void; keep(loose);',
    "declare function put<T, K extends keyof T>(to: T, key: K, value: T[K]): void; put({ loose }, 'loose', loose);",
    'declare class Box<T extends string> { put(value: T): void } new Box<any>().put(loose);',
    'Object.freeze(loose);',
    'declare function copy<U, T extends Set<U>>(from: T, seed: U): void; copy(looseSet, loose);',
    'declare function count(m: Map<string, number>): void; count(flag ? new Map() : new Map([]));',
    'declare function either(s: Set<string> | Set<unknown>): void; either(looseSet);',
    'function relay<A extends any[]>(to: (...all: A) => void, ...all: A) { to(...all); }',
  ].map(given),
  invalid: [
    ...reports(
      'anyArgument',
      'text(loose);',
      "text?.('a', loose);",
      "texts('a', 'b', loose);",
      "text(...(['a'] as const), loose);",
      'names(looseSet);',
      'declare function sort<T extends Set<string>>(values: T): void; sort(looseSet);',
      'names(flag ? looseSet : undefined);',
      'new Date(loose);',
      'declare function tag(parts: TemplateStringsArray, id: number): void; tag`${loose}`;',
      'class Base { constructor(id: number) {} } class Sub extends Base { constructor() { super(loose); } }',
      'declare function trim<T extends string>(value?: T): void; trim(loose);',
      'declare function trim<T extends string>(values: T[]): void; trim(looseList);',
      'declare function merge<T extends object[]>(...parts: T): void; merge({}, loose);',
      'declare class Tag<T extends string> { constructor(name: T) } new Tag(loose);',
    ),
    ...reports(
      'anyInSpread',
      'texts(...looseList);',
      'texts(...looseSet);',
      'declare const pair: [string, any]; text(...pair);',
    ),
    ...reports('anySpread', 'texts(...loose);'),
  ],
});
