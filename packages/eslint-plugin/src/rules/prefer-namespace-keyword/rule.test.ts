import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'oldKeyword' as const }];

new RuleTester({ allowTypeErrors: true }).run('prefer-namespace-keyword', rule, {
  valid: ['namespace A {}', "declare module 'a' {}", 'declare global {}'],
  invalid: [
    { code: 'module A {}', output: 'namespace A {}', errors },
    {
      code: 'export declare /* module */ module A.B {}',
      output: 'export declare /* module */ namespace A.B {}',
      errors,
    },
  ],
});
