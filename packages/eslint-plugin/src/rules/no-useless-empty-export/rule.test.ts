import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'alreadyModule' as const, data: { line: 1 } }];

new RuleTester({ files: { 'setup.ts': 'export {};' } }).run('no-useless-empty-export', rule, {
  valid: [
    'const a = 1; export {};',
    'namespace N { export const a = 1; } import a = N.a; export {};',
    "export const a = 1; export {} from './setup';",
    'declare namespace N { export const a: 1; const b: 2; export {}; }',
    { code: 'export type A = 1; type B = 2; export {};', filename: 'file.d.ts' },
  ],
  invalid: [
    { code: "import './setup';\nexport {};", output: "import './setup';\n", errors },
    { code: 'export {}; export type A = 1;', output: ' export type A = 1;', errors },
    {
      code: 'export const a = 1\nexport {};\n[a].join()',
      output: 'export const a = 1\n;\n[a].join()',
      errors,
    },
    { code: 'export default 1; export { /* later */ };', errors },
  ],
});
