import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const { reported } = casesOf('anyOperand');

new RuleTester().run('no-unsafe-operand', rule, {
  valid: [
    '(a: any) => [a + 1, a === 1, a == 1, a in {}, a instanceof Date, +a, !a, typeof a, a ?? 1];',
    '(a: any, b: number) => { b += a; b = a; b ||= a; return (a as number) - b; };',
  ],
  invalid: [
    {
      code: '(a: any) => a * a;',
      errors: [
        { messageId: 'anyOperand', column: 13 },
        {
          messageId: 'anyOperand',
          column: 17,
          data: {
            operand: 'a',
            operator: '*',
            advice: 'Give it a type, or use `unknown` and narrow it.',
          },
        },
      ],
    },
    reported('(a: any) => 1 < a?.b;'),
    reported('(a: any) => a >>> 0;'),
    reported('(a: any) => -a;'),
    reported("<T extends { size: any }>(a: T['size']) => a < 1;"),
    reported('(a: any) => ~a;'),
    reported('(a: any) => a.count++;'),
    reported('(a: any) => (a -= 1);'),
    reported('(a: any, b: number) => (b |= a);'),
  ],
});
