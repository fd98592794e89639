import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const types = '/// <reference types="jest" />\n';

new RuleTester({ allowTypeErrors: true }).run('triple-slash-reference', rule, {
  valid: [
    '/// <reference lib="dom" />',
    `${types}import 'other';`,
    '/// <reference types="jest" resolution-mode="require" />\nimport "jest";',
    'run();\n/// <reference path="a.ts" />',
    '// <reference path="a.ts" />',
    { code: '/// <reference path="a.ts" />', options: [{ path: 'always' }] },
    { code: `${types}import 'jest';`, options: [{ types: 'always' }] },
  ],
  invalid: [
    {
      code: "/// <reference preserve='true' path='a.ts' />\nrun();",
      errors: [{ messageId: 'path', data: { target: 'a.ts' } }],
    },
    {
      code: `${types}import 'jest'; import type { A } from 'jest';`,
      errors: [{ messageId: 'alsoImported' }],
    },
    { code: `${types}import jest = require('jest');`, errors: [{ messageId: 'alsoImported' }] },
    { code: types, options: [{ types: 'never' }], errors: [{ messageId: 'types' }] },
    {
      code: '/// <reference lib="dom" />',
      options: [{ lib: 'never' }],
      errors: [{ messageId: 'lib' }],
    },
  ],
});
