import { RuleTester } from '@veritype/rule-tester';

import { noPromiseValue } from './no-promise-value';

const tester = new RuleTester({
  files: {
    'db.d.ts': `
      declare function sql(parts: TemplateStringsArray, ...values: unknown[]): string;
      declare function currentId(): Promise<number>;`,
  },
});

tester.run('no-promise-value', noPromiseValue, {
  valid: ['sql`select * from users where id = ${await currentId()}`;'],
  invalid: [
    {
      code: 'async () => sql`id = ${currentId()}`;',
      errors: [
        {
          messageId: 'promise',
          suggestions: [
            { messageId: 'addAwait', output: 'async () => sql`id = ${await currentId()}`;' },
          ],
        },
      ],
    },
    {
      code: '(id: number | Promise<number>) => sql`id = ${id}`;',
      errors: [{ messageId: 'promise', suggestions: [] }],
    },
  ],
});
