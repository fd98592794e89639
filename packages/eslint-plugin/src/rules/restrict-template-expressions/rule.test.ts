import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const show = (type: string) => `declare const value: ${type}; \`\${value}\`;`;
const notText = (type: string) => [
  { messageId: 'notText' as const, data: { value: 'value', type } },
];

new RuleTester().run('restrict-template-expressions', rule, {
  valid: [
    show('string | number | bigint | boolean | null | undefined | RegExp'),
    show('any'),
    show('URL | TypeError | Readonly<Error>'),
    show('string & { id: 1 }'),
    '<T extends string>(value: T) => `${value}`;',
    'String.raw`${{}}`;',
    { code: show('never'), options: [{ allowNever: true }] },
    { code: show('[] | [string, number[]] | RegExpMatchArray'), options: [{ allowArray: true }] },
    {
      code: `type Deep<T> = string | Deep<T[]>[]; ${show('Deep<1>')}`,
      options: [{ allowArray: true }],
    },
    {
      code: `class Money { cents = 0 } class Euro extends Money {} ${show('Euro')}`,
      options: [{ allow: [{ from: 'file', name: 'Money' }] }],
    },
    {
      code: `type Either = { a: 1 } | { b: 1 }; ${show('Either')}`,
      options: [{ allow: ['Either'] }],
    },
  ],
  invalid: [
    ...['unknown', 'never', 'void', 'object', 'Date', 'string[]'].map((type) => ({
      code: show(type),
      errors: notText(type),
    })),
    { code: '<T,>(value: T) => `${value}`;', errors: notText('T') },
    { code: show('any'), options: [{ allowAny: false }], errors: notText('any') },
    { code: show('boolean'), options: [{ allowBoolean: false }], errors: notText('boolean') },
    {
      code: show('string | null'),
      options: [{ allowNullish: false }],
      errors: notText('string | null'),
    },
    { code: show('bigint'), options: [{ allowNumber: false }], errors: notText('bigint') },
    { code: show('RegExp'), options: [{ allowRegExp: false }], errors: notText('RegExp') },
    { code: show('Error'), options: [{ allow: [] }], errors: notText('Error') },
    { code: show('Date[]'), options: [{ allowArray: true }], errors: notText('Date[]') },
    {
      code: "import { name } from './absent'; `${name}`;",
      options: [{ allowAny: false }],
      allowTypeErrors: true,
      errors: [{ messageId: 'unresolved' }],
    },
  ],
});
