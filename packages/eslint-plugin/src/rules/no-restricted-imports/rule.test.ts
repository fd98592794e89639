import { RuleTester } from '@veritype/rule-tester';
import { Linter } from 'eslint';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-restricted-imports', rule, {
  valid: [
    "import a from 'x';",
    { code: "import 'y'; export { a }; import b = N.b;", options: ['x'] },
    {
      code: "import type { a } from 'x'; import { type b } from 'x'; export type * from 'x'; import type c = require('x');",
      options: [{ name: 'x', allowTypeImports: true }],
    },
    {
      code: "import { type a, b } from 'x';",
      options: [{ patterns: [{ group: ['x'], importNames: ['a'], allowTypeImports: true }] }],
    },
    { code: "import 'X';", options: [{ patterns: [{ regex: '^x', caseSensitive: true }] }] },
  ],
  invalid: [
    {
      ...marked(
        'module',
        "«import 'x';» «export * from 'x';» «export { a } from 'x';» «import b = require('x');»",
      ),
      options: ['x'],
    },
    {
      ...marked('module', "«import { type a, b } from 'x';»"),
      options: [{ paths: [{ name: 'x', allowTypeImports: true }] }],
    },
    {
      ...marked('module', "«import 'x/a';» import 'x/b';"),
      options: [{ patterns: ['x/*', '!x/b'] }],
    },
    {
      ...marked('module', "«import '../X';» import 'y';"),
      options: [{ patterns: [{ regex: 'x$' }] }],
    },
    {
      ...marked('export', "import { «a», b } from 'x';"),
      options: [{ name: 'x', importNames: ['a'] }],
    },
    {
      ...marked('export', "import «c», { a, «b» } from 'x';"),
      options: [{ name: 'x', allowImportNames: ['a'] }],
    },
    {
      ...marked('export', "export { «ab», b } from 'x';"),
      options: [{ patterns: [{ regex: 'x', importNamePattern: '^a' }] }],
    },
    {
      ...marked('export', "export { ab, «b» } from 'x';"),
      options: [{ patterns: [{ group: ['x'], allowImportNamePattern: '^a' }] }],
    },
    {
      ...marked('everything', "import «* as all» from 'x';"),
      options: [{ name: 'x', importNames: ['a'] }],
    },
    {
      code: "import 'x';",
      options: [{ name: 'x', message: 'Use y.' }],
      errors: [{ messageId: 'module', data: { source: 'x', advice: 'Use y.' } }],
    },
  ],
});

it.each([
  [{ regex: '(' }, /option `regex` of no-restricted-imports must be a regular expression/],
  [{ message: 'No.' }, /must name a module/],
])('explains what is wrong with the pattern %j', (pattern, explanation) => {
  const config = {
    plugins: { subject: { rules: { rule } } },
    rules: { 'subject/rule': ['error', { patterns: [pattern] }] },
  };
  expect(() => new Linter().verify('', config as never)).toThrow(explanation);
});
