import { configs as eslintrcConfigs } from '@veritype/eslint-plugin';
import { ESLint, type Linter } from 'eslint';
import peer from 'typescript-eslint';

import { configs, plugin } from '.';

/** The rule settings that ESLint ends up with for a file, under our prefix, with options as written. */
function settingsOf(preset: unknown, isTypeScript: boolean) {
  const applying = ([preset].flat() as Linter.Config[]).filter(
    ({ files }) => isTypeScript || !files,
  );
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

const RECOMMENDED_CONDITIONS = conditions({
  allowConstantLoopConditions: 'only-allowed-literals',
  checkDeclared: 'slips',
});

const ADDITIONS = {
  base: {},
  eslintRecommended: {},
  recommended: CONSTANT_RULES,
  recommendedTypeChecked: { ...CONSTANT_RULES, ...RECOMMENDED_CONDITIONS },
  recommendedTypeCheckedOnly: RECOMMENDED_CONDITIONS,
  strict: CONSTANT_RULES,
  strictTypeChecked: { ...CONSTANT_RULES, ...conditions() },
  strictTypeCheckedOnly: conditions(),
  stylistic: {},
  stylisticTypeChecked: {},
  stylisticTypeCheckedOnly: {},
};

describe.each(Object.keys(ADDITIONS) as (keyof typeof ADDITIONS)[])('%s', (name) => {
  it.each([true, false])(
    "is typescript-eslint's, and the rules about conditions (TypeScript file: %s)",
    (isTypeScript) => {
      const theirs = settingsOf(peer.configs[name], isTypeScript);
      expect(settingsOf(configs[name], isTypeScript)).toEqual({ ...theirs, ...ADDITIONS[name] });
    },
  );
});

describe.each(Object.keys(peer.configs) as (keyof typeof peer.configs)[])('%s', (name) => {
  it("is one config or a list, as typescript-eslint's is", () => {
    expect(configs[name]).toBeDefined();
    expect(Array.isArray(configs[name])).toBe(Array.isArray(peer.configs[name]));
  });

  it('has the same rules for .eslintrc', () => {
    const legacy = eslintrcConfigs[name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)]!;
    expect(settingsOf([...(legacy.overrides ?? []), legacy], true)).toEqual(
      settingsOf(configs[name], true),
    );
  });
});

it.each(['all', 'disableTypeChecked'] as const)("sets all that the peer's `%s` sets", (name) => {
  const severitiesOf = (preset: unknown) =>
    Object.entries(settingsOf(preset, true)).map(([id, setting]) => [id, [setting].flat()[0]]);
  expect(severitiesOf(configs[name])).toEqual(
    expect.arrayContaining(severitiesOf(peer.configs[name])),
  );
});

it('has every rule in `all`, but for the deprecated ones', () => {
  const ours = Object.keys(settingsOf(configs.all, true)).filter((id) =>
    id.startsWith('@veritype/'),
  );
  const current = Object.entries(plugin.rules ?? {}).filter(([, { meta }]) => !meta?.deprecated);
  expect(ours.sort()).toEqual(current.map(([name]) => `@veritype/${name}`).sort());
});

it('has the rules for defects in `likelyBugs`, in both formats, and none that tidies', () => {
  const settings = settingsOf(configs.likelyBugs, true);
  const legacy = eslintrcConfigs['likely-bugs']!;
  expect(settingsOf([...(legacy.overrides ?? []), legacy], true)).toEqual(settings);
  expect(Object.keys(settings)).toEqual(
    expect.arrayContaining(['@veritype/no-unchecked-element', '@veritype/no-floating-promises']),
  );
  expect(Object.keys(settings)).not.toContain('prefer-const');
  expect(settings).toMatchObject(conditions({ checkDeclared: 'slips', checkProved: 'slips' }));
});

it('lints TypeScript files with `likelyBugs` alone', async () => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: configs.likelyBugs });
  expect(await eslint.isPathIgnored('a.ts')).toBe(false);
});

it('runs with no types after `disableTypeChecked`', async () => {
  const overrideConfig = [...configs.strictTypeChecked, configs.disableTypeChecked];
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
  const [result] = await eslint.lintText('export const f = (list: any[]) => (list ? 1 : 2);\n', {
    filePath: 'a.ts',
  });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(['@veritype/no-explicit-any']);
});
