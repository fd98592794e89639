import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const decorated = 'declare const mark: any; @mark class A {}';

new RuleTester().run('no-extraneous-class', rule, {
  valid: [
    'class A { size = 1; static zero = 0 }',
    'class A { constructor(readonly size: number) {} }',
    'class A extends Error {}',
    'abstract class A { abstract run(): void }',
    'class A { [key: string]: number }',
    { code: 'class A {}', options: [{ allowEmpty: true }] },
    { code: 'class A { constructor() {} }', options: [{ allowConstructorOnly: true }] },
    { code: 'class A { static zero = 0 }', options: [{ allowStaticOnly: true }] },
    { code: decorated, options: [{ allowWithDecorator: true }] },
  ],
  invalid: [
    { code: 'class A {}', errors: [{ messageId: 'empty', column: 7 }] },
    { code: 'export default class {}', errors: [{ messageId: 'empty', column: 16 }] },
    { code: decorated, errors: [{ messageId: 'empty' }] },
    {
      code: 'class A { constructor() {} }',
      options: [{ allowStaticOnly: true }],
      errors: [{ messageId: 'onlyConstructor' }],
    },
    {
      code: 'class A { private constructor() {} static run() {} static {} }',
      errors: [{ messageId: 'onlyStatic' }],
    },
  ],
});
