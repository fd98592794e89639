import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const alias = casesOf('alias', 'useInterface');
const named = casesOf('interface', 'useAlias', ['type']);
const options = ['type'] as const;
const breaks = { allowSuggestionTypeErrors: true };

new RuleTester().run('consistent-type-definitions', rule, {
  valid: [
    "interface A { a: 1 } type B = { a: 1 } | 1; type C = { [K in 'a']: 1 };",
    { code: 'type A = { a: 1 };', options },
    { code: 'interface A { a: 1 } interface A { b: 1 } class B {} interface B { a: 1 }', options },
    { code: 'interface A { clone(): this }', options },
    { code: 'declare global { interface Window { a: 1 } }', options },
    { code: 'interface Window { a: 1 }', options, compilerOptions: { moduleDetection: 'auto' } },
    {
      code: 'export interface A { a: 1 }',
      options,
      files: { 'more.ts': "import './file'; declare module './file' { interface A { b: 1 } }" },
    },
  ],
  invalid: [
    alias.fixed('type A<T> = { a: T };', 'interface A<T> { a: T }', WITHOUT_TYPES),
    alias.fixed('declare type A = ({ a: 1 });', 'declare interface A { a: 1 }'),
    alias.fixed('type A = { a: 1 }\n;[1].map(String)', 'interface A { a: 1 }\n;[1].map(String)'),
    alias.fixed(
      'type A = { a: 1 }; function f(a: A) { return a.a; } const a: A = { a: 1 }; f(a); console.log(a);',
      'interface A { a: 1 } function f(a: A) { return a.a; } const a: A = { a: 1 }; f(a); console.log(a);',
    ),
    alias.fixed(
      "type A = { a: 1 }; const f = ({ a }: A): A['a'] => a; f({ a: 1 });",
      "interface A { a: 1 } const f = ({ a }: A): A['a'] => a; f({ a: 1 });",
    ),
    alias.fixed('export type A = { (): void; a: 1 };', 'export interface A { (): void; a: 1 }'),
    alias.fixed('export type A = { [key: string]: 1 };', 'export interface A { [key: string]: 1 }'),
    alias.suggested('export type A = { a: 1 };', 'export interface A { a: 1 }'),
    alias.suggested(
      'type A = { a: 1 }; export type { A };',
      'interface A { a: 1 } export type { A };',
    ),
    alias.suggested('type A = { a: 1 };', 'interface A { a: 1 }', {
      compilerOptions: { moduleDetection: 'auto' },
    }),
    alias.suggested(
      'type A = { a: 1 }; export function f({ a }: A) {}',
      'interface A { a: 1 } export function f({ a }: A) {}',
    ),
    alias.suggested(
      'type A = { a: 1 }; declare const a: A; const b: Record<string, unknown> = a;',
      'interface A { a: 1 } declare const a: A; const b: Record<string, unknown> = a;',
      { ...breaks },
    ),
    alias.suggested(
      'type A = { a: 1 }; declare const a: A; function log(b: Record<string, 1>) {} log(a);',
      'interface A { a: 1 } declare const a: A; function log(b: Record<string, 1>) {} log(a);',
      { ...breaks },
    ),
    alias.suggested(
      'type A = { a: 1 }; type Box<T extends Record<string, 1>> = T[]; let b: Box<A>;',
      'interface A { a: 1 } type Box<T extends Record<string, 1>> = T[]; let b: Box<A>;',
      { ...breaks },
    ),
    alias.suggested(
      'type A = { [key: string]: 1 }; export const a: A = {};',
      'interface A { [key: string]: 1 } export const a: A = {};',
      { compilerOptions: { declaration: true } },
    ),
    alias.reported('type A = /* why */ { a: 1 };'),
    named.fixed(
      'interface A<T> { a: T; next: A<T> }',
      'type A<T> = { a: T; next: A<T> }',
      WITHOUT_TYPES,
    ),
    named.fixed('interface A { a: 1 } let a;', 'type A = { a: 1 }; let a;'),
    named.fixed('export interface A { a: 1 }', 'export type A = { a: 1 }'),
    named.fixed(
      'export default interface A { a: 1 }',
      'type A = { a: 1 }\nexport type { A as default }',
    ),
    named.suggested('export interface A { a: 1 }', 'export type A = { a: 1 }', WITHOUT_TYPES),
    named.suggested(
      'interface A extends Error, Set<1> { a: 1 }',
      'type A = { a: 1 } & Error & Set<1>',
    ),
    named.reported('interface A extends Record<string, A | 1> { a: 1 }'),
  ],
});
