import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

/** The error for the member before the `¡`, with a suggestion for each value. */
const implicit = (text: string, values: string[]) => ({
  messageId: 'implicitValue' as const,
  suggestions: values.map((value) => ({
    messageId: 'setValue' as const,
    output: text.replace('¡', ` = ${value}`),
  })),
});

new RuleTester().run('prefer-enum-initializers', rule, {
  valid: ["enum E { A = 1, B = 'b' }", 'enum E {}'],
  invalid: [
    {
      code: 'enum E { A, B }',
      errors: [
        implicit('enum E { A¡, B }', ['0', '1']),
        implicit('enum E { A, B¡ }', ['1', '2', "'B'"]),
      ],
    },
    {
      code: 'enum E { A = -5, B }',
      errors: [implicit('enum E { A = -5, B¡ }', ['-4', '1', '2', "'B'"])],
    },
    { code: `enum E { "it's" }`, errors: [implicit(`enum E { "it's"¡ }`, ['0', '1', `"it's"`])] },
  ],
});
