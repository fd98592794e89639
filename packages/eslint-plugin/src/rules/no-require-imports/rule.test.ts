import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'useImport' as const }];

new RuleTester({ allowTypeErrors: true }).run('no-require-imports', rule, {
  valid: [
    "require.resolve('a'); import b = A.B;",
    "const require = createRequire(import.meta.url); require('a');",
    {
      code: "require('./a.json'); require(`b.json`); import c = require('c.json');",
      options: [{ allow: ['\\.json$'] }],
    },
    { code: "import a = require('a');", options: [{ allowAsImport: true }] },
  ],
  invalid: [
    { code: "const a = require('a');", errors },
    { code: "require?.('a');", errors },
    { code: "import a = require('a');", errors },
    { code: 'require(`${name}.json`);', options: [{ allow: ['\\.json$'] }], errors },
    { code: "require('a');", options: [{ allowAsImport: true }], errors },
    { code: "require('a');", languageOptions: { globals: { require: 'readonly' } }, errors },
  ],
});
