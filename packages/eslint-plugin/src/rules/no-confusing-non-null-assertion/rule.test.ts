import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const removable = casesOf('looksNegated', 'remove');
const nested = casesOf('looksNegated', 'wrap');

new RuleTester().run('no-confusing-non-null-assertion', rule, {
  valid: [
    'declare let a: number; a! !== 1; a! < 1; a! += 1; 1 === a!;',
    'declare let a: number; (a!) === 1; (1 + a!) === 1;',
  ],
  invalid: [
    removable.suggested(
      'declare let a: 1 | null; a! === 1;',
      'declare let a: 1 | null; a === 1;',
      WITHOUT_TYPES,
    ),
    removable.suggested(
      'declare let a: 1 | null; a! /* kept */ == 1;',
      'declare let a: 1 | null; a /* kept */ == 1;',
    ),
    removable.suggested('declare let a: 1 | null; a! = 1;', 'declare let a: 1 | null; a = 1;'),
    nested.suggested(
      'declare let a: 1 | null; if (1 + a! === 2) {}',
      'declare let a: 1 | null; if ((1 + a!) === 2) {}',
    ),
    nested.suggested(
      'declare let a: { b: 1 }\na?.b! === 1',
      'declare let a: { b: 1 }\n;(a?.b!) === 1',
    ),
    {
      code: 'declare let a: string; if (a! in {}) {}',
      errors: [
        {
          messageId: 'looksNegated',
          data: { operator: 'in', misreading: 'a negated `in`' },
          suggestions: [
            { messageId: 'remove', output: 'declare let a: string; if (a in {}) {}' },
            { messageId: 'wrap', output: 'declare let a: string; if ((a!) in {}) {}' },
          ],
        },
      ],
    },
  ],
});
