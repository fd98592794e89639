import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const fixed = (from: string, to: string, options = {}) => ({
  code: `type T<A, B, b> = ${from};`,
  output: `type T<A, B, b> = ${to};`,
  options: [options] as const,
  errors: [{ messageId: 'unsorted' as const }],
});

const BY_GROUP = [
  'A',
  'string',
  'keyof A',
  '1',
  '(() => 1)',
  "import('./other').C",
  '(A extends B ? 1 : 2)',
  '{ a: 1 }',
  '[1]',
  'A & B',
  'null',
];

new RuleTester({ files: { 'other.ts': 'export type C = 1;' } }).run(
  'sort-type-constituents',
  rule,
  {
    valid: [
      "type T = 'a2' | 'a10' | 'B' | 'b' | 'c' | null;",
      { code: 'type T = 2 | 1;', options: [{ checkUnions: false }] },
      { code: 'type T = Error & Date;', options: [{ checkIntersections: false }] },
    ],
    invalid: [
      fixed(BY_GROUP.toReversed().join(' | '), BY_GROUP.join(' | ')),
      fixed("'a' | 'B'", "'B' | 'a'", { caseSensitive: true }),
      fixed('A | 1 | null', 'null | 1 | A', { groupOrder: ['nullish'] }),
      {
        code: 'type T = 2 /* two */ | 1;',
        errors: [{ messageId: 'unsorted', data: { member: '1', other: '2' } }],
      },
      {
        code: 'type T = (1 | 2) & (() => 1) & Date;',
        errors: [
          {
            messageId: 'unsorted',
            suggestions: [{ messageId: 'sort', output: 'type T = Date & (() => 1) & (1 | 2);' }],
          },
        ],
      },
    ],
  },
);
