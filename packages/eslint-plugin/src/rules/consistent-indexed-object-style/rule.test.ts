import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const record = casesOf('notRecord', 'rewrite');
const signature = casesOf('notIndexSignature', 'rewrite', ['index-signature']);
const options = ['index-signature'] as const;

new RuleTester().run('consistent-indexed-object-style', rule, {
  valid: [
    'type A = Record<string, 1>; type B = { [key: string]: 1; a: 1 }; class C { [key: string]: 1 }',
    'type Json = string | Json[] | { [key: string]: Json };',
    'type A = { [key: string]: B }; type B = A | 1;',
    'interface A { [key: string]: B } interface B { [key: string]: A }',
    'interface A { [key: string]: this }',
    'interface A { [key: string]: number } interface A { a: 1 }',
    'declare global { interface Env { [key: string]: 1 } }',
    {
      code: 'export interface A { [key: string]: number }',
      files: { 'more.ts': "import './file'; declare module './file' { interface A { a: 1 } }" },
    },
    'type A<T> = { [K in keyof T]: 1 }; type B<T, K extends keyof T> = { [P in K]: 1 };',
    "type A = { [K in 'a']: K }; type B = { [K in 'a' as 'b']: 1 };",
    'type Record = 1; type A = { [key: string]: 1 };',
    { code: 'type A = { [key: string]: 1 };', options },
    { code: 'type Record<K, V> = [K, V]; type A = Record<string, 1>;', options },
  ],
  invalid: [
    record.fixed(
      "import * as Record from './b'; let a: { [key: string]: Record.B };",
      "import * as Record from './b'; let a: Record<string, Record.B>;",
      { files: { 'b.ts': 'export type B = 1;' } },
    ),
    record.fixed('let a: { [key: string]: 1 };', 'let a: Record<string, 1>;', WITHOUT_TYPES),
    record.fixed(
      'let a = {} as{ readonly [key: number]: 1 };',
      'let a = {} as Readonly<Record<number, 1>>;',
    ),
    record.fixed(
      'export interface A<T = 1> { [key: string]: T }',
      'export type A<T = 1> = Record<string, T>;',
    ),
    record.fixed('declare interface A { [key: string]: 1 }', 'declare type A = Record<string, 1>;'),
    record.fixed(
      "type A = { readonly [K in 'a' | 'b']?: 1 };",
      "type A = Readonly<Partial<Record<'a' | 'b', 1>>>;",
    ),
    record.suggested(
      "type A<T> = { [K in Exclude<keyof T, 'a'>]?: 1 };",
      "type A<T> = Partial<Record<Exclude<keyof T, 'a'>, 1>>;",
    ),
    record.fixed("type A = { [K in 'a']-?: 1 };", "type A = Required<Record<'a', 1>>;"),
    record.fixed('type A = { [key: string]: A[] };', 'type A = Record<string, A[]>;'),
    record.fixed(
      'type A = { children: { [key: string]: A } };',
      'type A = { children: Record<string, A> };',
    ),
    record.suggested(
      'export interface A { [key: string]: 1 }',
      'export type A = Record<string, 1>;',
      WITHOUT_TYPES,
    ),
    record.suggested(
      'type A = { [key: string]: 1 }; type Key = keyof A;',
      'type A = Record<string, 1>; type Key = keyof A;',
    ),
    record.suggested(
      'declare const a: { [key: string]: 1 }; type Key = keyof typeof a;',
      'declare const a: Record<string, 1>; type Key = keyof typeof a;',
    ),
    record.suggested(
      'type Keys<T> = keyof T; type A<T> = { [K in Keys<T>]: 1 };',
      'type Keys<T> = keyof T; type A<T> = Record<Keys<T>, 1>;',
    ),
    record.suggested(
      "import type { B } from './b'; export type A = { [key: string]: B };",
      "import type { B } from './b'; export type A = Record<string, B>;",
      { files: { 'b.ts': 'export type B = 1;' } },
    ),
    ...['export type A = { [key: string]: 1 };', 'export interface A { [key: string]: 1 }'].map(
      (code) =>
        record.suggested(code, 'export type A = Record<string, 1>;', {
          files: { 'keys.ts': "import type { A } from './file'; export type Key = keyof A;" },
        }),
    ),
    record.reported('interface A extends Error { [key: string]: unknown }'),
    record.reported('export default interface A { [key: string]: 1 }'),
    record.reported('type A = { /** By name. */ [key: string]: 1 };'),
    signature.fixed('let a: Record<string, 1>;', 'let a: { [key: string]: 1 };'),
    signature.suggested(
      'export type A = Record<string, 1>;',
      'export type A = { [key: string]: 1 };',
    ),
    signature.suggested(
      'type A<Key extends string> = Record<Key, 1>;',
      'type A<Key extends string> = { [Key_ in Key]: 1 };',
    ),
  ],
});
