import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const at = (...columns: number[]) =>
  columns.map((column) => ({ messageId: 'noAnnotation' as const, column }));

new RuleTester({ compilerOptions: { noImplicitAny: false } }).run('typedef', rule, {
  valid: [
    'let a; const [b] = [1]; function f(c) {} class A { d }',
    {
      code: 'let a: any; const [{ b }]: any = a; for (const { c } of a); for (const d in a); [a] = a; ({ a } = a);',
      options: [{ arrayDestructuring: true, objectDestructuring: true, variableDeclaration: true }],
    },
    {
      code: 'const f = () => 1; class A { g = function () {} }',
      options: [
        {
          memberVariableDeclaration: true,
          variableDeclaration: true,
          variableDeclarationIgnoreFunction: true,
        },
      ],
    },
  ],
  invalid: [
    { code: 'const [a] = [1];', options: [{ arrayDestructuring: true }], errors: at(7) },
    { code: "const { length } = '';", options: [{ objectDestructuring: true }], errors: at(7) },
    {
      code: '(a, b: 1 = 1) => 1; function f(c) {}',
      options: [{ arrowParameter: true }],
      errors: at(2),
    },
    {
      code: 'class A { constructor(public a, b = 1) {} }',
      options: [{ parameter: true }],
      errors: at(23, 33),
    },
    {
      code: 'class A { a = 1; b: 1 = 1 }',
      options: [{ memberVariableDeclaration: true }],
      errors: at(11),
    },
    { code: 'interface A { a; b: 1 }', options: [{ propertyDeclaration: true }], errors: at(15) },
    { code: 'let a, f = () => 1;', options: [{ variableDeclaration: true }], errors: at(5, 8) },
  ],
});
