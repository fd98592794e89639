import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const getter = casesOf('literalGetter', 'useField');
const field = casesOf('literalField', 'useGetter', ['getters']);
const options = ['getters'] as const;

new RuleTester().run('class-literal-property-style', rule, {
  valid: [
    'class A { readonly a = 1; get b() { return -1; } get c() { return `${this.a}`; } }',
    'class A { get a() { return 1; } set a(value) {} }',
    'class A { get a() { console.log(); return 1; } }',
    {
      code: "class A extends Error { override get name() { return 'A'; } }",
      allowTypeErrors: true,
    },
    'class A { get a() { return 1; } } class B extends A {} class C extends B { get a() { return 2; } }',
    { code: 'class A { get a() { return 1; } b = 1; readonly c = []; }', options },
    { code: 'class A { readonly a: number = 1; constructor() { this.a++; } }', options },
    { code: 'class A { readonly a: number = 1; } class B extends A { readonly a = 2; }', options },
  ],
  invalid: [
    getter.suggested(
      'class A { get a() { return 1; } }',
      'class A { readonly a = 1; }',
      WITHOUT_TYPES,
    ),
    getter.suggested(
      "class A { private static get ['a'](): string { return `a`; } }",
      "class A { private static readonly ['a']: string = `a`; }",
    ),
    getter.suggested(
      'class A { get a() { return String.raw`a`; } static set a(value: 1) {} }',
      'class A { readonly a = String.raw`a`; static set a(value: 1) {} }',
    ),
    getter.reported('class A { get a() { /* in pixels */ return 1; } }'),
    getter.reported('declare const logged: any; class A { @logged get a() { return 1; } }'),
    field.suggested(
      'class A { protected readonly a: 1 | 2 = 1; }',
      'class A { protected get a(): 1 | 2 { return 1; } }',
    ),
    field.suggested("class A { readonly #a = 'a'; }", "class A { get #a() { return 'a'; } }"),
    field.reported('class A { readonly a?: number = 1; }'),
  ],
});
