import { createRequire } from 'node:module';

import type { ESLint, Linter } from 'eslint';
import type Globals from 'globals';

import type * as ImportPlugin from './import-plugin';
import { importSettings } from './import-settings';
import { loadOptional } from './optional-package';

const NEEDED_BY = 'The `opinionated` preset';

const CORE_RULES = [
  'eqeqeq',
  'no-dupe-args',
  'no-dupe-keys',
  'no-empty-pattern',
  'no-extra-boolean-cast',
  'no-unneeded-ternary',
  'no-unsafe-negation',
  'no-unused-private-class-members',
  'prefer-const',
  'radix',
  'require-atomic-updates',
  'valid-typeof',
];
const IMPORT_RULES = [
  'default',
  'export',
  'named',
  'no-cycle',
  'no-duplicates',
  'no-unresolved',
  'no-useless-path-segments',
  'order',
];
const OUR_RULES = [
  'consistent-type-imports',
  'no-non-null-asserted-nullish-coalescing',
  'promise-function-async',
];

function errors(names: readonly string[], prefix = ''): Linter.RulesRecord {
  return Object.fromEntries(names.map((name) => [prefix + name, 'error']));
}

export function opinionated(recommendedTypeChecked: readonly Linter.Config[]): Linter.Config[] {
  // The plugin needs Prettier only when it runs, which is too late for a clear message.
  loadOptional('prettier', NEEDED_BY);
  const settings = importSettings('import-x', NEEDED_BY);
  const { importPlugin } = createRequire(__filename)('./import-plugin') as typeof ImportPlugin;
  const prettier = loadOptional('eslint-plugin-prettier', NEEDED_BY) as ESLint.Plugin;
  // eslint-disable-next-line @veritype/no-require-imports -- no other preset needs it
  const globals = require('globals') as typeof Globals;
  return [
    ...recommendedTypeChecked,
    {
      name: 'veritype/opinionated',
      plugins: { 'import-x': importPlugin, prettier },
      settings,
      rules: {
        ...errors(CORE_RULES),
        ...errors(IMPORT_RULES, 'import-x/'),
        ...errors(OUR_RULES, '@veritype/'),
        'prettier/prettier': 'error',
      },
    },
    {
      name: 'veritype/opinionated/javascript',
      files: ['**/*.js', '**/*.jsx', '**/*.mjs', '**/*.cjs'],
      languageOptions: { globals: { ...globals.browser, ...globals.node } },
      rules: { 'no-undef': 'error', 'no-redeclare': ['error', { builtinGlobals: false }] },
    },
    {
      name: 'veritype/opinionated/commonjs',
      files: ['**/*.cjs'],
      rules: { '@veritype/no-require-imports': 'off' },
    },
  ];
}
