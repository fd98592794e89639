import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { reported } = casesOf('indexOnlyReads');

new RuleTester().run('prefer-for-of', rule, {
  valid: [
    'let a = [1]; for (let i = 0; i < a.length; i++) console.log(i, a[i]);',
    'let a = [1], b = [1]; for (let i = 0; i < a.length; i++) console.log(b[i]);',
    'let a = [1]; for (let i = 1; i < a.length; i++) {} for (let i = 0; i <= a.length; i++) {} for (let i = 0; i < a.length; i += 2) {}',
    'let a = [1]; for (let i = 0, n = 0; i < a.length; i++) {}',
    'let a = [1]; for (let i = 0; i < a.length; i++) a[i]!++;',
    "let a = [1]; for (let i = 0; i < a.length; i++) ({ length: a[i] } = 'a');",
    'let a = [1]; for (let i = 0; i < a.length; i++) if (a[i]) a = [];',
    'let a = [1]; for (let i = 0; i < a.length; i++) { const a = [2]; console.log(a[i]); }',
    'let a = [1]; for (var i = 0; i < a.length; i++) if (a[i]) break; console.log(i);',
    'class A extends Array<1> { f() { for (let i = 0; i < this.length; i++) console.log(this[i]); } }',
    'function f(a: string) { for (let i = 0; i < a.length; i++) console.log(a[i]); }',
    'function f(a: ArrayLike<1>) { for (let i = 0; i < a.length; i++) console.log(a[i]); }',
  ],
  invalid: [
    reported('let a = [1]; for (let i = 0; i < a.length; i++) console.log(a[i]);', WITHOUT_TYPES),
    reported('let a = { b: [{ c: 1 }] }; for (var i = 0; i < a.b.length; ++i) a.b[i].c = 2;'),
    reported('let a: any; for (let i = 0; i < a.length; i += 1) console.log(a?.[i]);'),
    reported(
      'const f = () => [1]; for (let i = 0; i < f().length; i = 1 + i) console.log(f()[i]);',
    ),
    reported(
      'let a = [1]; for (var i = 0; i < a.length; i++) console.log(a[i]); for (var i = 0; i < 2; i++) console.log(i);',
    ),
  ],
});
