import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { reported } = casesOf('apart');

new RuleTester().run('adjacent-overload-signatures', rule, {
  valid: [
    'interface A { a(): void; a(x: 1): void; b(): void }',
    'class A { static a() {} b() {} a() {} }',
    "class A { #a() {} b() {} '#a'() {} }",
    'declare const key: unique symbol; interface A { [key](): void; b: 1; key(): void }',
    "interface A { (): void; b: 1; call(): void; new (): A; c: 1; 'new'(): void }",
    {
      code: 'class A { get a() { return 1; } b() {} set a(value) {} }',
      options: [{ ignoreAccessors: true }],
    },
  ],
  invalid: [
    {
      code: 'interface A {\n  a(): void;\n  b(): void;\n  a(x: 1): void;\n  a(x: 2): void;\n}',
      errors: [{ messageId: 'apart', line: 4, data: { name: 'a', line: 2 } }],
    },
    reported("type A = { a(): void; b: 1; 'a'(x: 1): void };"),
    reported('interface A { (): void; new (): A; (x: 1): void }'),
    reported('interface A { new (): A; (): void; new (x: 1): A }'),
    reported('interface A { [Symbol.iterator](): void; b: 1; [Symbol.iterator](x: 1): void }'),
    reported('class A { get a() { return 1; } b() {} set a(value) {} }'),
    reported('declare class A { constructor(); b(): void; constructor(x: 1); }'),
    reported('abstract class A { abstract a(): void; b = 1; abstract a(x: 1): void; }', {
      allowTypeErrors: true,
    }),
    reported(
      'export declare function a(): void; export const b = 1; export declare function a(x: 1): void;',
      WITHOUT_TYPES,
    ),
    reported('declare namespace N { function a(): void; const b: 1; function a(x: 1): void; }'),
  ],
});
