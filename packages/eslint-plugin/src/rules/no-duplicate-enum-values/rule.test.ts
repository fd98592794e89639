import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

new RuleTester().run('no-duplicate-enum-values', rule, {
  valid: [
    "enum E { A = 1, B = '1', C = -1 }",
    'enum E { A = 1, Alias = A, Other = A }',
    'enum E { A = 1 } enum F { A = 1 }',
  ],
  invalid: [
    {
      code: 'enum E { A = 16, B = 0x10 }',
      errors: [
        { messageId: 'duplicate', data: { name: 'B', value: '0x10', first: 'A' }, column: 18 },
      ],
    },
    { code: "enum E { A = '', B = `` }", errors: [{ messageId: 'duplicate' }] },
    {
      code: 'enum E { A = -1, B = -1, C = 1, D = +1 }',
      errors: [{ messageId: 'duplicate' }, { messageId: 'duplicate' }],
    },
  ],
});
