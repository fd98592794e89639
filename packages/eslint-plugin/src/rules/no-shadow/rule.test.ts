import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-shadow', rule, {
  valid: [
    'function f(a) {} const a = 1;',
    'type a = 1; function f(a) {} const b = 1; function g<b>() {}',
    'interface a {} function f() { class a {} }',
    "import type { a } from 'x'; import { type b } from 'x'; function f(a, b) {}",
    'const a = 1; type F = (a: 1) => void; declare function f(a: 1): void; interface I { m(a: 1): void }',
    'function f(this: A) { function g(this: B) {} }',
    'class A<T> { static of<T>() {} }',
    'interface A {} declare global { interface A {} }',
    "import type { A } from 'x'; declare module 'x' { export interface A {} }",
    'const a = function a() {}, B = x || class B {}; function f(c = function c() {}) {}',
    'function f(Object) {}',
    { code: 'const a = 1; function f(a) {}', options: [{ allow: ['a'] }] },
    { code: 'interface a {} function f() { class a {} }', options: [{ hoist: 'all' }] },
    { code: 'function f<T>(a) {} function a() {} type T = 1;', options: [{ hoist: 'never' }] },
    {
      code: 'const a = xs.find((a) => a); for (const b of xs.map((b) => b)); const { c = f((c) => c) } = x;',
      options: [{ ignoreOnInitialization: true }],
    },
    { code: 'declare const Map: 1;', options: [{ builtinGlobals: true }], filename: 'file.d.ts' },
  ],
  invalid: [
    ...[
      'const a = 1; function f(«a») { { let «a»; } }',
      'function f<«T»>(«a») {} function a() {} type T = 1;',
      'class A<T> { m<«T»>() {} }',
      'type T = 1; class A { static of<«T»>() {} }',
      'const a = wrap(function «a»() {}), B = wrap(class «B» {});',
      'const a = 1; enum E { «a» }',
      'class A {} function f() { class «A» {} }',
      "import type { A } from 'x'; declare module 'y' { interface «A» {} }",
      'const a = xs.find((«a») => a);',
    ].map((code) => marked('shadows', code)),
    { ...marked('shadows', 'function f(«a») {} const a = 1;'), options: [{ hoist: 'all' }] },
    {
      ...marked('shadows', 'function f<T>(«a») {} function a() {} type T = 1;'),
      options: [{ hoist: 'functions' }],
    },
    {
      ...marked('shadows', 'function f<«T»>(a) {} function a() {} type T = 1;'),
      options: [{ hoist: 'types' }],
    },
    {
      ...marked('shadows', 'function f<«T»>(«a», b) {} function a() {} type T = 1; let b;'),
      options: [{ hoist: 'functions-and-types' }],
    },
    {
      ...marked('shadows', 'type a = 1; function f(«a») {}'),
      options: [{ ignoreTypeValueShadow: false }],
    },
    {
      ...marked('shadows', 'const a = 1; type F = («a: 1») => void;'),
      options: [{ ignoreFunctionTypeParameterNameValueShadow: false }],
    },
    {
      ...marked('shadows', 'const a = («a») => a, b = new P((«b») => b);'),
      options: [{ ignoreOnInitialization: true }],
    },
    { ...marked('shadowsGlobal', 'function f(«Object») {}'), options: [{ builtinGlobals: true }] },
  ],
});
