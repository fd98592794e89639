import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'useImport' as const }];

new RuleTester({ files: { 'node.d.ts': 'declare function require(path: string): any;' } }).run(
  'no-var-requires',
  rule,
  {
    valid: [
      "require('./setup');",
      "function load(require: Function) { const a = require('a'); }",
      { code: 'const a = require(`./a.json`);', options: [{ allow: ['\\.json$'] }] },
    ],
    invalid: [
      { code: "const a = require('a');", options: [{ allow: ['\\.json$'] }], errors },
      { code: "require('a').run();", errors },
      { code: "const a = require?.('a') as object;", errors },
      { code: "console.log(require('a'));", errors },
    ],
  },
);
