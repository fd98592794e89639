import type { Linter } from 'eslint';

import type { PresetTable } from './presets';

/** The presets for `.eslintrc`, where `plugin:@veritype/strict-type-checked` names one. */
export function eslintrcPresets(table: PresetTable): Record<string, Linter.LegacyConfig> {
  const base = {
    parser: '@veritype/parser',
    parserOptions: { sourceType: 'module' },
    plugins: ['@veritype'],
  } satisfies Linter.LegacyConfig;
  const overrides = [{ files: table.typeScriptFiles, rules: table.coreRulesInTypeScript }];
  const presets = Object.entries(table.presets).map(
    ([name, { isTyped, setsCoreRules, rules }]): [string, Linter.LegacyConfig] => [
      name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      {
        ...base,
        parserOptions: { ...base.parserOptions, ...(isTyped && { engine: 'auto' }) },
        rules,
        overrides: setsCoreRules ? overrides : [{ files: table.typeScriptFiles, rules: {} }],
      },
    ],
  );
  return {
    ...Object.fromEntries(presets),
    base,
    'eslint-recommended': { overrides },
    'disable-type-checked': {
      parserOptions: { engine: false, programs: null, project: false, projectService: false },
      rules: table.typedRulesOff,
    },
  };
}
