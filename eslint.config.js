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

const COMPILERS = {
  regex: '^(typescript|@typescript/[^/]+)(/|$)',
  message: 'Only the engine in type-utils talks to a compiler.',
};

function importsAllowedIn(layer, { compilers }) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1).filter((name) => name !== 'veritype');
  const order = {
    regex: `^(veritype|@veritype/(${later.join('|')}))(/|$)`,
    message: `Imports run one way: ${LAYERS.join(' ← ')}.`,
  };
  const byName = {
    regex: `^(\\.\\./)+(${LAYERS.join('|')})/src`,
    message: 'Import another package by its name.',
  };
  const patterns = [order, byName, ...(compilers ? [] : [COMPILERS])];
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
    rules: importsAllowedIn(layer, { compilers: false }),
  })),
  {
    files: ['packages/type-utils/src/engine/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: importsAllowedIn('type-utils', { compilers: true }),
  },
);
