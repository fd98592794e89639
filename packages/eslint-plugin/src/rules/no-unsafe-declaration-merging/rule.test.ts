import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const both = [
  { messageId: 'merged' as const, line: 1 },
  { messageId: 'merged' as const, line: 2 },
];

new RuleTester().run('no-unsafe-declaration-merging', rule, {
  valid: [
    'interface A {} interface A {}',
    'class A {} namespace A {}',
    'interface A {} { class A {} }',
    'interface A {} const B = class A {};',
  ],
  invalid: [
    { code: 'interface A {}\nclass A {}', errors: both },
    { code: 'export class A<T> {}\nexport interface A<T> {}', errors: both },
  ],
});
