import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'useModule' as const }];

new RuleTester().run('no-namespace', rule, {
  valid: [
    'declare global {}',
    {
      code: "declare module 'a' {}",
      filename: 'file.d.ts',
      options: [{ allowDefinitionFiles: false }],
    },
    { code: 'declare namespace A {}', filename: 'file.d.ts' },
    {
      code: 'declare global { namespace A {} } declare namespace B {}',
      options: [{ allowDeclarations: true }],
    },
  ],
  invalid: [
    { code: 'namespace A.B {}', errors: [{ messageId: 'useModule', data: { name: 'A.B' } }] },
    { code: 'declare namespace A {}', errors },
    { code: 'namespace A {}', options: [{ allowDeclarations: true }], errors },
    {
      code: 'declare namespace A {}',
      filename: 'file.d.ts',
      options: [{ allowDefinitionFiles: false }],
      errors,
    },
  ],
});
