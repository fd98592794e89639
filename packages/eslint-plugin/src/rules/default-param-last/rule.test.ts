import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('default-param-last', rule, {
  valid: [
    'function f(a, b = 1, c?: 1, ...d) {}',
    'class A { constructor(a = 1, private b?: 1, private c = 1) {} }',
  ],
  invalid: [
    ...[
      'function f(«a = 1», b) {} («a?: 1», b) => {};',
      'class A { constructor(«private a = 1», «private b?: 1», private c) {} }',
    ].map((code) => marked('beforeRequired', code)),
  ],
});
