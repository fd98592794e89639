import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const result = (column: number) => ({ messageId: 'noReturnType' as const, column });
const untyped = (name: string) => ({ messageId: 'noParameterType' as const, data: { name } });

new RuleTester({ compilerOptions: { noImplicitAny: false } }).run(
  'explicit-module-boundary-types',
  rule,
  {
    valid: [
      'function f(a) {} export function g(a: 1, b = 1, ...c: any[]): void { function inner(d) {} }',
      'export class A { private a(x) {} #b(x) {} constructor(public c = 1) {} set d(x: 1) {} }',
      'export const f: (a: 1) => 1 = (a) => 1, g = ((a) => 1) as Function, list = [1].map((a) => a);',
      'export const f = (a: 1) => (): void => {}, g = () => 1 as const; export function h(): (a: 1) => 1 { return (a) => 1; }',
      {
        code: "function f(a) {} export { f } from './other';",
        files: { 'other.ts': 'export const f = 1;' },
      },
      'var a = b, b = a; export { a };',
      {
        code: 'export function f(a: any): void {}',
        options: [{ allowArgumentsExplicitlyTypedAsAny: true }],
      },
      {
        code: 'export function ok(a) {} export const o = { ok: (a) => 1 };',
        options: [{ allowedNames: ['ok'] }],
      },
      {
        code: 'export function f(a: 1): 1; export function f(a) { return a; }',
        options: [{ allowOverloadFunctions: true }],
      },
    ],
    invalid: [
      {
        code: 'export function f(a, { b }, ...c) {}',
        errors: [result(8), untyped('a'), untyped('{ b }'), untyped('...c')],
      },
      {
        code: 'export function f(a: any): void {}',
        errors: [{ messageId: 'anyParameter', data: { name: 'a' } }],
      },
      { code: 'function f() {} const g = f; export default { list: [g] };', errors: [result(1)] },
      { code: 'let f = (): 1 => 1; f = () => 1; export { f, f as g };', errors: [result(28)] },
      {
        code: 'function f() {} export = f;',
        compilerOptions: { module: 'preserve' },
        errors: [result(1)],
      },
      {
        code: 'export class A { protected m() {} constructor(private a) {} }',
        errors: [result(18), untyped('a')],
      },
      { code: 'export abstract class A { abstract m(); }', errors: [result(37)] },
      { code: 'export function f() { return (a) => 1; }', errors: [untyped('a'), result(34)] },
      {
        code: 'export function f(a: 1): 1; export function f(a: 1) { return a; }',
        errors: [result(36)],
      },
      {
        code: 'export const f: () => 1 = () => 1;',
        options: [{ allowTypedFunctionExpressions: false }],
        errors: [result(30)],
      },
      {
        code: 'export const f = () => (): 1 => 1;',
        options: [{ allowHigherOrderFunctions: false }],
        errors: [result(21)],
      },
      {
        code: 'export const f = () => 1 as const;',
        options: [{ allowDirectConstAssertionInArrowFunctions: false }],
        errors: [result(21)],
      },
    ],
  },
);
