import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const withMember = (value: string) => `const outer = 1; enum E { A = 1, B = ${value} }`;
const bitwise = [{ allowBitwiseExpressions: true }] as const;
const errors = [{ messageId: 'computed' as const }];

new RuleTester().run('prefer-literal-enum-member', rule, {
  valid: [
    'enum E { A, B }',
    ...["'b'", '`b`', '-2'].map(withMember),
    ...['1 << 2', '~A', "(A | E.A) & E['A']"].map((value) => ({
      code: withMember(value),
      options: bitwise,
    })),
  ],
  invalid: [
    ...['outer', 'A', '`${outer}`', '1 + 1', '1 << 2', '-outer'].map((value) => ({
      code: withMember(value),
      errors,
    })),
    ...['A', 'outer | 1', '1 + 1'].map((value) => ({
      code: withMember(value),
      options: bitwise,
      errors,
    })),
  ],
});
