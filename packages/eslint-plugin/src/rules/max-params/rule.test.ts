import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('max-params', rule, {
  valid: [
    'function f(a, b, c) {} function g(this: void, a, b, c) {}',
    { code: 'function f(a, b, c, d) {}', options: [{ max: 4 }] },
  ],
  invalid: [
    ...[
      '«function f»(a, b, c, d) {} «function g»(this: A, a, b, c) {}',
      '«declare function f»(a, b, c, d): void; type F = (a, b, c, d) «=>» void;',
      'class A { «constructor»(private a, b, c, d) {} }',
    ].map((code) => marked('tooMany', code)),
    {
      ...marked('tooMany', '«function f»(this: void, a, b, c) {}'),
      options: [{ countVoidThis: true }],
    },
    { ...marked('tooMany', '(a) «=>» {}; () => {};'), options: [{ maximum: 0 }] },
  ],
});
