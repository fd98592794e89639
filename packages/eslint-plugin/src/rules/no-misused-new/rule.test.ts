import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

new RuleTester().run('no-misused-new', rule, {
  valid: [
    'interface DateClass { new (): Date }',
    'type Self = { new (): Self };',
    'interface Pet { kind: { new (): Pet }; constructor: Function }',
    'class Pet { new(): Pet { return this; } }',
    'declare class Pet { static new(): Pet }',
  ],
  invalid: [
    {
      code: 'declare class Pet { new(): Pet }',
      errors: [{ messageId: 'methodNamedNew', data: { name: 'Pet' } }],
    },
    { code: 'interface Box<T> { new (): Box<T> }', errors: [{ messageId: 'constructsItself' }] },
    {
      code: 'interface Pet { constructor(): void }',
      errors: [{ messageId: 'methodNamedConstructor' }],
    },
    {
      code: 'type Pet = { constructor(): void };',
      errors: [{ messageId: 'methodNamedConstructor' }],
    },
  ],
});
