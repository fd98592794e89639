import { ESLint, type Linter } from 'eslint';
import peer from 'typescript-eslint';

import { configs, plugin } from '.';

/** The rule settings that ESLint ends up with for a file, under our prefix, with options as written. */
function settingsOf(preset: unknown, isTypeScript: boolean) {
  const applying = (preset as Linter.Config[]).filter(({ files }) => isTypeScript || !files);
  const entries = applying.flatMap(({ rules = {} }) => Object.entries(rules));
  return Object.fromEntries(
    entries.map(([id, setting]) => [id.replace('@typescript-eslint/', '@veritype/'), setting]),
  );
}

const CONSTANT_RULES = {
  'no-constant-binary-expression': 'off',
  'no-constant-condition': 'off',
  '@veritype/no-constant-binary-expression': 'error',
  '@veritype/no-constant-condition': ['error', { checkBinaryExpressions: false }],
};

const conditions = (options = {}) => ({
  '@veritype/no-unnecessary-condition': [
    'error',
    { ...options, checkPromises: false, checkSyntacticConstants: false },
  ],
});

describe.each([
  ['recommended', {}],
  ['strict', {}],
  [
    'recommendedTypeChecked',
    conditions({ allowConstantLoopConditions: 'only-allowed-literals', checkDeclared: 'slips' }),
  ],
  ['strictTypeChecked', conditions()],
] as const)('%s', (name, additions) => {
  it.each([true, false])(
    "is typescript-eslint's, and the rules about conditions (TypeScript file: %s)",
    (isTypeScript) => {
      const theirs = settingsOf(peer.configs[name], isTypeScript);
      expect(settingsOf(configs[name], isTypeScript)).toEqual({
        ...theirs,
        ...CONSTANT_RULES,
        ...additions,
      });
    },
  );
});

it('has every rule in `all`', () => {
  const ours = Object.keys(settingsOf(configs.all, true)).filter((id) =>
    id.startsWith('@veritype/'),
  );
  expect(ours.sort()).toEqual(
    Object.keys(plugin.rules ?? {})
      .map((name) => `@veritype/${name}`)
      .sort(),
  );
});

it('runs with no types after `disableTypeChecked`', async () => {
  const overrideConfig = [...configs.all, configs.disableTypeChecked];
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
  const [result] = await eslint.lintText('export const f = (list: any[]) => (list ? 1 : 2);\n', {
    filePath: 'a.ts',
  });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(['@veritype/no-explicit-any']);
});
