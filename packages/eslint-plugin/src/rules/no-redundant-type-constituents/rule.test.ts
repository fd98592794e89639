import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const alias = (type: string) =>
  `type Size = 's' | 'm'; type Mixed = 's' | 1; type Loose = any; enum E { A = 'a' } type A = ${type};`;

new RuleTester().run('no-redundant-type-constituents', rule, {
  valid: [
    ...[
      'string | 1',
      'Size | (string & {})',
      'string | E',
      'string | Mixed',
      'string & Mixed',
      'true | false',
      '() => never | 1',
    ].map(alias),
    'type Key<T> = keyof T & string;',
    'type Either<T extends string> = T | string;',
  ],
  invalid: [
    ...(
      [
        ['any | 1', 'swallowsRest'],
        ['Loose & Date', 'swallowsRest'],
        ['1 | (2 | unknown)', 'swallowsRest'],
        ['never & Date', 'swallowsRest'],
        ['never | 1', 'addsNothing'],
        ['unknown & Date', 'addsNothing'],
        ['string | Size', 'coveredLiteral'],
        ['PropertyKey | Mixed', 'coveredLiteral'],
        ['string | `a${number}`', 'coveredLiteral'],
        ['boolean | true', 'coveredLiteral'],
        ['1n | bigint', 'coveredLiteral'],
        ['number & 1', 'coveringPrimitive'],
        ['Size & string', 'coveringPrimitive'],
      ] as const
    ).map(([type, messageId]) => ({ code: alias(type), errors: [{ messageId }] })),
    {
      code: "type A =\n  | string\n  | 'a';",
      errors: [
        { messageId: 'coveredLiteral', line: 3, data: { constituent: "'a'", wider: 'string' } },
      ],
    },
    {
      code: alias('unknown | any'),
      errors: [{ messageId: 'addsNothing' }, { messageId: 'swallowsRest' }],
    },
    {
      code: "import type { Lost } from './absent'; type A = Lost | 1;",
      allowTypeErrors: true,
      errors: [{ messageId: 'unresolved' }],
    },
  ],
});
