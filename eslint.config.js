const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');

// The presets come from the source, so that linting needs no build.
require('tsx/cjs');
const { configs } = require('./packages/veritype/src/index.ts');

/** Each package may import only those before it. */
const LAYERS = [
  'type-utils',
  'parser',
  'rule-tester',
  'eslint-plugin',
  'config',
  'cli',
  'veritype',
];

/** The same for the folders of type-utils. Those in one list stand side by side. */
const FOLDERS = [
  ['engine'],
  ['syntax'],
  ['kinds'],
  ['relations'],
  ['calls'],
  ['values'],
  ['inference'],
  ['shapes', 'specifiers', 'explain'],
];

const INTERNALS = {
  regex: '^@veritype/type-utils/internal$',
  message: 'Rules use only what other plugins can import.',
};

const COMPILERS = {
  regex: '^(typescript|@typescript/[^/]+)(/|$)',
  message: 'Only the engine in type-utils talks to a compiler.',
};

function foldersAbove(folder) {
  const rank = FOLDERS.findIndex((names) => names.includes(folder));
  const above = FOLDERS.slice(rank)
    .flat()
    .filter((name) => name !== folder);
  return {
    regex: `^(\\.\\./)+((${above.join('|')})/|(index|internal|syntax)$)`,
    message: `Imports run one way: ${FOLDERS.map((names) => names.join(', ')).join(' ← ')}.`,
  };
}

function importsAllowedIn(layer, banned) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1).filter((name) => name !== 'veritype');
  const order = {
    regex: `^(veritype|@veritype/(${later.join('|')}))(/|$)`,
    message: `Imports run one way: ${LAYERS.join(' ← ')}.`,
  };
  const byName = {
    regex: `^(\\.\\./)+(${LAYERS.join('|')})/src`,
    message: 'Import another package by its name.',
  };
  const patterns = [order, byName, ...banned];
  return { 'no-restricted-imports': ['error', { patterns }] };
}

module.exports = defineConfig(
  globalIgnores([
    '**/dist',
    '.corpus',
    '.nx',
    'examples/shop',
    'website/{build,.docusaurus,.generated}',
  ]),
  js.configs.recommended,
  configs.strictTypeChecked,
  {
    // The example plugin finds our types only in a build.
    files: ['**/*.{js,cjs,mjs}', 'examples/**/*.ts'],
    extends: [configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
    rules: { '@veritype/no-require-imports': 'off' },
  },
  {
    // A failed `!` fails the test, and Jest types its matchers as `any`.
    files: ['**/*.test.ts'],
    rules: {
      '@veritype/no-non-null-assertion': 'off',
      '@veritype/no-unsafe-assignment': 'off',
      '@veritype/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  LAYERS.map((layer) => ({
    files: [`packages/${layer}/src/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: importsAllowedIn(layer, [COMPILERS, ...(layer === 'eslint-plugin' ? [INTERNALS] : [])]),
  })),
  {
    // These hand a classic compiler's nodes and program to other plugins.
    files: ['packages/parser/src/{converter.ts,services/*.ts}'],
    rules: importsAllowedIn('parser', []),
  },
  FOLDERS.flat().map((folder) => ({
    files: [`packages/type-utils/src/${folder}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: importsAllowedIn('type-utils', [
      foldersAbove(folder),
      ...(folder === 'engine' ? [] : [COMPILERS]),
    ]),
  })),
);
