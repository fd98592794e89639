import path from 'node:path';

import { ConfigRewrite } from './config-rewrite';
import { parseSource } from './module-source';

function migrate(text: string) {
  const file = path.join(__dirname, 'eslint.config.js');
  return new ConfigRewrite(parseSource(file, text)).run(text.includes('compat.'));
}

test.each([
  [
    'named imports, in the style of the file',
    'import { configs as ts, parser } from "typescript-eslint"\nexport default [...ts.strict, { languageOptions: { parser } }]',
    'import veritype from "veritype"\nexport default [...veritype.configs.strict, { languageOptions: { parser: veritype.parser } }]',
  ],
  [
    'CommonJS',
    "'use strict';\nconst ts = require('typescript-eslint');\nmodule.exports = ts.config(ts.configs.recommended);",
    "'use strict';\nconst { defineConfig } = require('eslint/config');\nconst veritype = require('veritype');\nmodule.exports = defineConfig(veritype.configs.recommended);",
  ],
  [
    'the plugin and the parser on their own',
    "import plugin from '@typescript-eslint/eslint-plugin';\nimport * as p from '@typescript-eslint/parser';\nexport default [{ plugins: { '@typescript-eslint': plugin }, languageOptions: { parser: p } }, plugin.configs['flat/strict-type-checked']];",
    "import veritype from 'veritype';\nexport default [{ plugins: { '@veritype': veritype.plugin }, languageOptions: { parser: veritype.parser } }, veritype.configs.strictTypeChecked];",
  ],
  [
    'a plugin under another name',
    "import ts from 'typescript-eslint';\nexport default [{ plugins: { ts: ts.plugin }, rules: { 'ts/member-delimiter-style': 0, 'ts/no-array-delete': 2 } }];",
    "import veritype from 'veritype';\nexport default [{ plugins: { ts: veritype.plugin }, rules: { /* Not in Veritype: 'ts/member-delimiter-style': 0, */ 'ts/no-array-delete': 2 } }];",
  ],
  [
    'settings that come from a shared config',
    "export default [...compat.extends('plugin:@typescript-eslint/recommended')];",
    "import veritype from 'veritype';\nexport default veritype.adapt([...compat.extends('plugin:@typescript-eslint/recommended')]);",
  ],
  [
    'the parser that a Vue config names',
    "export default [{ languageOptions: { parserOptions: { parser: '@typescript-eslint/parser' } } }, { languageOptions: { parserOptions: { parser: { ts: require.resolve('@typescript-eslint/parser') } } } }];",
    "import veritype from 'veritype';\nexport default [{ languageOptions: { parserOptions: { parser: veritype.parser } } }, { languageOptions: { parserOptions: { parser: { ts: veritype.parser } } } }];",
  ],
  [
    'every preset',
    "import ts from 'typescript-eslint';\nexport default [ts.configs.base, ts.configs.eslintRecommended, ...ts.configs.stylisticTypeCheckedOnly];",
    "import veritype from 'veritype';\nexport default [veritype.configs.base, veritype.configs.eslintRecommended, ...veritype.configs.stylisticTypeCheckedOnly];",
  ],
])('it moves %s', (_, before, after) => {
  expect(migrate(before)).toEqual({ text: after, losses: [] });
});

test('an import stays while something that has no counterpart uses it', () => {
  const { text, losses } = migrate(
    "import ts from 'typescript-eslint';\nexport default build(ts);",
  );
  expect([text.includes("from 'typescript-eslint'"), losses.length]).toEqual([true, 1]);
});
