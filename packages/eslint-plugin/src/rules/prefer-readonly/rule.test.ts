import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import rule from './rule';

new RuleTester().run('prefer-readonly', rule, {
  valid: [
    'class A { a = 1; protected b = 1; private readonly c = 1; private accessor d = 1; private e() {} }',
    'class A { private a = 1; #b = 1; private c?: 1; m() { this.a = 2; this.#b++; delete this.c; } }',
    'class A { private a = 1; private b = 1; private c = 1; m() { [this.a = 1] = []; ({ b: this.b } = { b: 1 }); for (this.c of [1]); } }',
    "class A { private a = 1; private b = 1; private c = 1; m(key: 'c') { this['a'] = 2; (this as any).b = 2; this[key] = 2; } }",
    'class A { private a = 1; private b = 1; constructor(other: A) { other.a = 2; () => (this.b = 2); } }',
    'class A<T> { private a?: T; m<U extends A<1>>(other: U) { other.a = 1; } }',
    "class A { private static a = 1; static { this.a = 2; } private b = 1 } new A()['b'] = 2;",
    'declare const input: any; class A { @input private a = 1 } declare class B { private a: 1 }',
    { code: 'class A { private a = 1 }', options: [{ onlyInlineLambdas: true }] },
  ],
  invalid: [
    {
      ...marked(
        'neverReassigned',
        'class A { «private a» = 0; m() { const { a } = this; return a === 1; } }',
      ),
      output:
        'class A { private readonly a: number = 0; m() { const { a } = this; return a === 1; } }',
    },
    {
      ...marked(
        'neverReassigned',
        'class A { «private a» = 1; «#b» = [1]; «private static c»?: 1; m() { this.#b[0] = this.a * 2; } }',
      ),
      output:
        'class A { private readonly a = 1; readonly #b = [1]; private static readonly c?: 1; m() { this.#b[0] = this.a * 2; } }',
    },
    {
      ...marked(
        'neverReassigned',
        'class A { constructor(«private a»: number, «private b» = 1) { this.a = 2; } }',
      ),
      output:
        'class A { constructor(private readonly a: number, private readonly b = 1) { this.a = 2; } }',
    },
    {
      ...marked(
        'neverReassigned',
        'class A { «private a» = 1; m(other: { a: number }) { other.a = 2; } }',
      ),
      output:
        'class A { private readonly a: number = 1; m(other: { a: number }) { other.a = 2; } }',
    },
    marked('neverReassigned', 'class A { «private [Symbol.iterator]» = 1 }', [
      'addReadonly',
      'class A { private readonly [Symbol.iterator] = 1 }',
    ]),
    {
      ...marked('neverReassigned', 'export class A { «private a» = [1] }'),
      output: 'export class A { private readonly a = [1] }',
      files: { 'other.ts': "declare const o: any; o['b'] = [];" },
    },
    {
      ...marked(
        'neverReassigned',
        'class A { «private a» = 0; «private b» = true; constructor() { this.b = this.a === 1; } }',
      ),
      output:
        'class A { private readonly a: number = 0; private readonly b: boolean = true; constructor() { this.b = this.a === 1; } }',
    },
    {
      ...marked(
        'neverReassigned',
        'enum E { a, b } class A { «private a» = E.a; m() { return this.a === E.b; } }',
      ),
      output:
        'enum E { a, b } class A { private readonly a: E = E.a; m() { return this.a === E.b; } }',
    },
    marked(
      'neverReassigned',
      'enum E { a, b } const first = E.a; class A { «private a» = first; m() { return this.a; } }',
      [
        'addReadonly',
        'enum E { a, b } const first = E.a; class A { private readonly a = first; m() { return this.a; } }',
      ],
    ),
    {
      ...marked('neverReassigned', 'export class A { «private a» = [1] }', [
        'addReadonly',
        'export class A { private readonly a = [1] }',
      ]),
      files: { 'other.ts': "import { A } from './file'; new A()['a'] = [];" },
    },
    {
      ...marked('neverReassigned', 'class A { «private a» = () => 1 }'),
      options: [{ onlyInlineLambdas: true }],
      output: 'class A { private readonly a = () => 1 }',
    },
  ],
});
