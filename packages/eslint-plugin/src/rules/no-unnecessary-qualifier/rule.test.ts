import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import rule from './rule';

new RuleTester().run('no-unnecessary-qualifier', rule, {
  valid: [
    'namespace A { export const v = 1; } namespace B { A.v; } enum E { a } E.a;',
    'namespace A { export const v = 1; export type T = 1; function f<T>(v: 1) { let a: A.T = A.v; } }',
    'class A { static s = 1 } namespace A { A.s; }',
    "namespace A { export const v = 1; import w = A.v; A['v']; }",
    'namespace A { export function self(this: unknown) { return this; } A.self(); }',
    'enum E { default, b = E.default }',
    {
      code: 'namespace A { A.v; }',
      files: { 'other.ts': 'namespace A { export const v = 1; }' },
      compilerOptions: { moduleDetection: 'legacy', isolatedModules: true },
      allowTypeErrors: true,
    },
  ],
  invalid: [
    ...[
      'namespace A { export type T = 1; export let v: 1 = 1; let a: «A».T = «A».v, b: typeof «A».v; «A».v = 1; }',
      'namespace A.B { export const v = 1; «A.B».v; } namespace A { «A».B.v; }',
      'namespace A { export interface I {} export class C {} class D extends «A».C implements «A».I {} }',
      'namespace A { export function f() {} export const g = () => 1; «A».f(); «A».g(); }',
      'enum E { a, b = «E».a }',
    ].map((code) => ({ ...marked('unnecessary', code), output: code.replaceAll(/«.*?»\./g, '') })),
    ...['namespace A { export const v = 1; «A» /* why */.v; }'].map((code) =>
      marked('unnecessary', code),
    ),
    marked(
      'unnecessary',
      'namespace A { export const v = 1; } import B = A; namespace A { «B».v; }',
      ['remove', 'namespace A { export const v = 1; } import B = A; namespace A { v; }'],
    ),
    marked('unnecessary', 'namespace A { export declare const f: () => void; «A».f(); }', [
      'remove',
      'namespace A { export declare const f: () => void; f(); }',
    ]),
  ],
});
