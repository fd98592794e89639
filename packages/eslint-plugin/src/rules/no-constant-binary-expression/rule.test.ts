import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const ADVICE = ' Correct the operand, or remove the check.';

new RuleTester({ allowTypeErrors: true }).run('no-constant-binary-expression', rule, {
  valid: [
    'function isUrl(text) { try { return new URL(text) && true; } catch {} }',
    'a ?? b; a && b; a + (b ?? c); a === b; [a] == true; 1 < 2;',
    'const DEBUG = false, NAME = null; DEBUG && a; NAME ?? a;',
    'const list = []; list === a; list == false;',
    'new Cached() === a; new Object(a) === a; (a = []) === a;',
    '({ ...a }) == true; ({ [Symbol.toPrimitive]: f }) == true; (class { static valueOf = f }) == true;',
    'function f(Number, undefined) { Number(a) ?? 0; a + b === undefined; }',
    { code: 'a < 2', options: [{ checkRelationalComparisons: true }] },
  ],
  invalid: [
    {
      code: 'a + b ?? 0',
      errors: [
        {
          messageId: 'constantLeft',
          data: {
            code: 'a + b',
            outcome: 'never null or undefined',
            operator: '??',
            hint: ' `+` binds more tightly than `??`: did you mean `a + (b ?? 0)`?',
          },
        },
      ],
    },
    {
      code: '!a === null',
      errors: [
        {
          messageId: 'constantComparison',
          data: {
            code: '!a',
            other: 'null',
            hint: ' `!` binds more tightly than `===`: did you mean `!(a === null)`?',
          },
        },
      ],
    },
    {
      code: '({}) || a',
      errors: [
        {
          messageId: 'constantLeft',
          data: { code: '{}', outcome: 'always truthy', operator: '||', hint: ADVICE },
        },
      ],
    },
    {
      code: 'a !== []',
      errors: [{ messageId: 'newObject', data: { code: '[]', other: 'a' }, column: 7 }],
    },
    { code: '[a] == [a]', errors: [{ messageId: 'newObject' }] },
    {
      code: 'const count = Number(a); count ?? 0;',
      filename: 'file.js',
      errors: [{ messageId: 'constantLeft' }],
    },
    {
      code: 'const view = <></>; view ?? a;',
      filename: 'file.tsx',
      errors: [{ messageId: 'constantLeft' }],
    },
    {
      code: '1 < 2',
      options: [{ checkRelationalComparisons: true }],
      errors: [{ messageId: 'constantComparison' }],
    },
  ],
});
