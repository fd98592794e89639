import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-dupe-class-members', rule, {
  valid: [
    'class A { a(): void; a(x: 1): void; a(x?: 1) {} static a() {} get b() {} set b(value) {} }',
    'class A { a() { class B { a() {} } } }',
  ],
  invalid: [
    ...[
      'class A { a() {} «a»() {} b; «b»() {} }',
      "class A { m() { class B {} } @D [«'m'»]() {} }",
    ].map((code) => marked('duplicate', code)),
  ],
});
