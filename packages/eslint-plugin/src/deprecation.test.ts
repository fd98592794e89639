import { createRequire } from 'node:module';

import type { ESLint } from 'eslint';

import { rules } from './index';

it.each(['eslint', 'eslint-9'])('tells %s what replaces a deprecated rule', async (name) => {
  const loaded = createRequire(__filename)(name) as { ESLint: typeof ESLint };
  const [result] = await new loaded.ESLint({
    overrideConfigFile: true,
    overrideConfig: {
      plugins: { '@veritype': { rules } as never },
      rules: { '@veritype/no-var-requires': 'error', '@veritype/no-require-imports': 'error' },
    },
  }).lintText('');
  expect(result!.usedDeprecatedRules).toMatchObject([
    { ruleId: '@veritype/no-var-requires', replacedBy: ['@veritype/no-require-imports'] },
  ]);
});
