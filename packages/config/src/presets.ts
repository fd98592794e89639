import { meta, type Rule, rules } from '@veritype/eslint-plugin';
import { meta as parserMeta, parseForESLint } from '@veritype/parser';
import type { ESLint, Linter } from 'eslint';

export const plugin = { meta, rules } as unknown as ESLint.Plugin;
export const parser = { meta: parserMeta, parseForESLint } as unknown as Linter.Parser;

const TYPESCRIPT_FILES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

type Level = 'recommended' | 'strict';

function settingsOf(name: string, { meta: { docs } }: Rule, level: Level): Linter.RulesRecord {
  const options = level === 'strict' ? docs?.strictOptions : undefined;
  return {
    ...(docs?.replaces !== undefined && { [docs.replaces]: 'off' }),
    [`@veritype/${name}`]: options ? ['error', ...options] : 'error',
  };
}

function preset(name: string, level: Level, { typed }: { typed: boolean }): Linter.Config[] {
  const members = Object.entries(rules).filter(
    ([
      ,
      {
        meta: { docs },
      },
    ]) =>
      (docs?.preset === 'recommended' || docs?.preset === level) &&
      (typed || docs.requiresTypeChecking !== true),
  );
  return [
    {
      name: 'veritype/base',
      plugins: { '@veritype': plugin },
      languageOptions: { parser, sourceType: 'module' },
    },
    { name: 'veritype/typescript-files', files: TYPESCRIPT_FILES },
    {
      name: `veritype/${name}`,
      ...(typed && { languageOptions: { parserOptions: { engine: 'auto' } } }),
      rules: Object.fromEntries(
        members.flatMap(([ruleName, rule]) => Object.entries(settingsOf(ruleName, rule, level))),
      ),
    },
  ];
}

const disableTypeChecked: Linter.Config = {
  name: 'veritype/disable-type-checked',
  languageOptions: {
    parserOptions: { engine: false, programs: null, project: false, projectService: false },
  },
  rules: Object.fromEntries(
    Object.entries(rules)
      .filter(([, rule]) => rule.meta.docs?.requiresTypeChecking)
      .map(([name]) => [`@veritype/${name}`, 'off']),
  ),
};

export interface Presets {
  readonly recommended: Linter.Config[];
  readonly strict: Linter.Config[];
  readonly recommendedTypeChecked: Linter.Config[];
  readonly strictTypeChecked: Linter.Config[];
  readonly disableTypeChecked: Linter.Config;
}

export const configs: Presets = {
  recommended: preset('recommended', 'recommended', { typed: false }),
  strict: preset('strict', 'strict', { typed: false }),
  recommendedTypeChecked: preset('recommended-type-checked', 'recommended', { typed: true }),
  strictTypeChecked: preset('strict-type-checked', 'strict', { typed: true }),
  disableTypeChecked,
};
