import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const negate = (type: string) => `declare const value: ${type}; -value;`;
const notNumeric = (type: string) => [
  { messageId: 'notNumeric' as const, data: { operand: 'value', type } },
];

new RuleTester().run('no-unsafe-unary-minus', rule, {
  valid: [
    '-1; -1n; +"1";',
    ...['number | bigint', 'any', 'never', 'number & { unit: "px" }'].map(negate),
    'enum Step { Up = 1 } -Step.Up;',
    '<T extends number>(value: T) => -value;',
  ],
  invalid: [
    ...['string', 'boolean', 'Date', 'string | number'].map((type) => ({
      code: negate(type),
      errors: notNumeric(type),
    })),
    { code: '<T,>(value: T) => -value;', errors: notNumeric('T') },
    { code: '-"1";', errors: [{ messageId: 'notNumeric', column: 1 }] },
  ],
});
