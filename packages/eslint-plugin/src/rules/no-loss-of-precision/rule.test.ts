import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-loss-of-precision', rule, {
  valid: ['9_007_199_254_740_991; 0.1; 10.; 1.e3; 0; 0.0e-400; 0x0; 9007199254740993n;'],
  invalid: [
    ...[
      '«9_007_199_254_740_993»; «0x20000000000001»; «1e-400»;',
      'type T = «1.0000000000000001»;',
    ].map((code) => marked('rounded', code)),
  ],
});
