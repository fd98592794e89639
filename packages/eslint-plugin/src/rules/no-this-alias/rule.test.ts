import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const inMethod = (body: string) => `class A { size = 1; run(other: any) { ${body} } }`;

new RuleTester().run('no-this-alias', rule, {
  valid: [
    inMethod('const { size } = this; const copy = this.size;'),
    { code: inMethod('other.owner = this;'), options: [{ allowDestructuring: false }] },
    { code: inMethod('const self = this;'), options: [{ allowedNames: ['self'] }] },
  ],
  invalid: [
    {
      code: inMethod('const self = this;'),
      errors: [{ messageId: 'alias', data: { name: 'self' } }],
    },
    { code: inMethod('other = this;'), errors: [{ messageId: 'alias' }] },
    {
      code: inMethod('const { size } = this;'),
      options: [{ allowDestructuring: false }],
      errors: [{ messageId: 'destructured' }],
    },
  ],
});
