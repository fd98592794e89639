import type { ESLint, Linter } from 'eslint';

import { noPromiseValue } from './no-promise-value';
import { rowType } from './row-type';

const rules = { 'typed-sql/no-promise-value': 'error', 'typed-sql/row-type': 'error' } as const;

const plugin: ESLint.Plugin = {
  meta: { name: 'eslint-plugin-typed-sql', namespace: 'typed-sql' },
  // ESLint's own types know only the nodes of JavaScript.
  rules: {
    'no-promise-value': noPromiseValue,
    'row-type': rowType,
  } as unknown as ESLint.Plugin['rules'],
};

const recommended: Linter.Config = {
  name: 'typed-sql/recommended',
  plugins: { 'typed-sql': plugin },
  rules,
};
const legacy: Linter.LegacyConfig = { plugins: ['typed-sql'], rules };

export = Object.assign(plugin, { configs: { recommended, 'legacy-recommended': legacy } });
