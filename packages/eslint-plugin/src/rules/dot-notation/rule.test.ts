import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester()).run('dot-notation', rule, {
  valid: [
    "declare const o: { a: 1; class: 1 }; o.a; o.class; o['a' as const];",
    "declare const o: Record<string, 1>; o['a-b']; o[0];",
    "class A { private a = 1; protected b = 1; constructor(private c: 1) {} } declare const o: A | undefined; o?.['a']; o?.['b']; o?.['c'];",
    "class A { private a = 1 } class B extends A { m() { this['a']; } }",
    "class A { a: unknown = this['b']; b = 1 }",
    { code: "({})['missing'];", compilerOptions: { noImplicitAny: false } },
    {
      code: "declare const o: Record<string, 1>; o['a'];",
      compilerOptions: { noPropertyAccessFromIndexSignature: true },
    },
    {
      code: "declare const o: Record<string, 1>; o['a'];",
      options: [{ allowIndexSignaturePropertyAccess: true }],
    },
    { code: "declare const o: { a: 1; class: 1 }; o['a'];", options: [{ allowPattern: '^a' }] },
    {
      code: "class A { private a = 1; m() { this['a']; } }",
      options: [{ allowPrivateClassPropertyAccess: true }],
    },
    {
      code: "class A { protected a = 1; m() { this['a']; } }",
      options: [{ allowProtectedClassPropertyAccess: true }],
    },
  ],
  invalid: [
    ...[
      "declare const o: { a: 1; class: 1 }; o[«'a'»]; o[«`class`»];",
      "declare const o: any, r: Record<string, 1>; o[«'a'»]; r[«'a'»];",
      "class A { constructor(private a: 1) {} m(other: A) { other[«'a'»]; } }",
      "class A { protected a = 1 } class B extends A { m() { this[«'a'»]; } }",
    ].map((code) => ({
      ...marked('useDot', code),
      output: code.replaceAll(/\[«.(\w+).»\]/g, '.$1'),
    })),
    {
      ...marked('useDot', "declare const o: { a: 1; [key: string]: 1 }; o[«'a'»]; o['b'];"),
      compilerOptions: { noPropertyAccessFromIndexSignature: true },
      output: "declare const o: { a: 1; [key: string]: 1 }; o.a; o['b'];",
    },
    ...["declare const o: { a: 1; class: 1 }; o[/* why */ «'a'»];"].map((code) =>
      marked('useDot', code),
    ),
    {
      ...marked('useBrackets', 'declare const o: { a: 1; class: 1 }; o.«class»;'),
      options: [{ allowKeywords: false }],
      output: 'declare const o: { a: 1; class: 1 }; o["class"];',
    },
  ],
});
