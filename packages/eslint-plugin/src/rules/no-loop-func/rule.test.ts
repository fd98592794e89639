import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-loop-func', rule, {
  valid: [
    'for (let i = 0; ; i++) later(() => i);',
    'type T = 1; while (ready) { using file = open(); later((a: T) => file); }',
    'for (var i = 0; ; i++) (() => { (() => i)(); })();',
  ],
  invalid: [
    ...[
      'for (var i = 0; ; i++) later(«() => i + i»);',
      'for (var i = 0; ; i++) (() => { later(«() => i»); })();',
      'for (var i = 0; ; i++) { («async () => i»)(); («function again() { again; i; }»)(); }',
    ].map((code) => marked('captures', code)),
  ],
});
