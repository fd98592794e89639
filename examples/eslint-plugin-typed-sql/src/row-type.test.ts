import { RuleTester } from '@veritype/rule-tester';

import { type Options, rowType } from './row-type';

const tester = new RuleTester({
  files: {
    'db.d.ts': `
      declare function sql(parts: TemplateStringsArray, ...values: unknown[]): string;
      declare function query<Row>(text: string): Row[];
      declare namespace Db {
        type Role = 'admin' | 'guest';
        interface User { id: number; roles: Role[]; main: Role | null }
      }`,
  },
});

const options: Options = [
  {
    tables: {
      users: { id: 'number', roles: 'Db.Role[]', main: 'Db.Role | null' },
      orders: { total: 'Money' },
    },
  },
];

tester.run('row-type', rowType, {
  valid: [
    { code: 'query<Db.User>(sql`select * from users where id = ${1}`);', options },
    { code: 'query<Db.User[]>(sql`select * from users`);', options },
    { code: 'query<{ readonly key: number }>(sql`select id as key from users`);', options },
    { code: 'query(sql`select id from users join orders on true`);', options },
  ],
  invalid: [
    {
      code: 'query(sql`select id, roles from users`);',
      options,
      errors: [{ messageId: 'missing' }],
      output: 'query<{ id: number; roles: Db.Role[] }>(sql`select id, roles from users`);',
    },
    {
      code: 'query<{ id: string }[]>(sql`select id from users`);',
      options,
      errors: [
        {
          messageId: 'mismatch',
          data: { difference: '`id` should be `number`, but is `string`.' },
        },
      ],
      output: 'query<{ id: number }[]>(sql`select id from users`);',
    },
    {
      code: 'query<Db.User>(sql`select id from users`);',
      options,
      errors: [
        {
          messageId: 'mismatch',
          suggestions: [
            { messageId: 'replace', output: 'query<{ id: number }>(sql`select id from users`);' },
          ],
        },
      ],
    },
    { code: 'query(sql`select age from users`);', options, errors: [{ messageId: 'notInSchema' }] },
    { code: 'query(sql`select * from orders`);', options, errors: [{ messageId: 'notInScope' }] },
  ],
});
