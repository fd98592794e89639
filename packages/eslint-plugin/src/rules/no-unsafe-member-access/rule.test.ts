import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (
  code: string,
) => `declare const loose: any, looseList: any[], looseSet: Set<any>, flag: boolean;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-member-access', rule, {
  valid: [
    ...[
      'looseList.length; looseList[0]; looseList[+loose];',
      'type Part = typeof loose.part;',
      'function read<T extends { cell: any }>(row: T) { return row.cell; }',
    ].map(given),
    { code: given('loose?.a?.[loose];'), options: [{ allowOptionalChaining: true }] },
    {
      code: "import * as lib from './absent'; class A implements lib.a.B {} interface C extends lib.D {}",
      allowTypeErrors: true,
    },
  ],
  invalid: [
    ...reports(
      'anyObject',
      'loose.a.b.c;',
      'loose?.a;',
      "loose['a'] = 1;",
      'looseList[0].a;',
      '(flag as any).a;',
    ),
    ...reports('anyKey', 'looseList[loose];', 'looseList?.[loose];'),
    {
      code: given('loose?.a.b.c;'),
      options: [{ allowOptionalChaining: true }],
      errors: [{ messageId: 'anyObject', column: 10 }],
    },
    {
      code: given('loose\n  .a()\n  .b;'),
      errors: [
        { messageId: 'anyObject', line: 3 },
        { messageId: 'anyObject', line: 4 },
      ],
    },
    {
      code: 'function size() { return this.length; }',
      compilerOptions: { noImplicitThis: false },
      errors: [
        {
          messageId: 'anyObject',
          data: {
            object: 'this',
            member: 'length',
            advice:
              '`this` has no type here: declare a `this` parameter, or turn on `noImplicitThis`.',
          },
        },
      ],
    },
  ],
});
