import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const files = {
  'shapes.ts': 'export default 1; export type A = 1; export type B = 2; export const c = 3;',
};

new RuleTester({ files }).run('no-import-type-side-effects', rule, {
  valid: [
    "import type { A } from './shapes'; import {} from './shapes'; import './shapes';",
    "import { type A, c } from './shapes';",
    "import one, { type A } from './shapes';",
    "import { type A } from './shapes' with { kind: 'module' };",
  ],
  invalid: [
    {
      code: "import { type A, type /* kept */ B as C } from './shapes';",
      output: "import type { A, /* kept */ B as C } from './shapes';",
      errors: [{ messageId: 'loadsModule', data: { source: "'./shapes'" } }],
    },
    {
      code: "import { type A } from './shapes';",
      compilerOptions: { verbatimModuleSyntax: true },
      errors: [
        {
          messageId: 'loadsModule',
          suggestions: [
            { messageId: 'useImportType', output: "import type { A } from './shapes';" },
          ],
        },
      ],
    },
  ],
});
