import { internalPresetTable } from '@veritype/eslint-plugin';
import type { ESLint, Linter } from 'eslint';

import { CORE_RULES, PEER_RULES, type PeerRule, STRICT_OPTIONS, type Tier } from './peer-rules';

const TIERS = {
  recommended: ['recommended'],
  strict: ['recommended', 'strict'],
  stylistic: ['stylistic'],
  all: ['recommended', 'strict', 'stylistic', 'optIn'],
} satisfies Record<string, Tier[]>;

type Level = keyof typeof TIERS;
type ListName = 'all' | `${Exclude<Level, 'all'>}${'' | 'TypeChecked' | 'TypeCheckedOnly'}`;

export type FlatPresets = Record<ListName, Linter.Config[]> &
  Record<'base' | 'disableTypeChecked' | 'eslintRecommended', Linter.Config>;

const { coreRulesInTypeScript, typeScriptFiles } = internalPresetTable;
const WITHOUT_TYPES = { parserOptions: { program: null, project: false, projectService: false } };

const TYPED_RULES_OFF: Linter.RulesRecord = Object.fromEntries(
  PEER_RULES.filter(({ isTyped }) => isTyped).map(({ name }) => [idOf(name), 'off']),
);

const RULES_BY_PRESET = Object.entries({
  all: settingsOf('all', () => true),
  ...Object.fromEntries(
    (['recommended', 'strict', 'stylistic'] as const).flatMap((level) => [
      [level, settingsOf(level, ({ isTyped }) => !isTyped)],
      [`${level}TypeChecked`, settingsOf(level, () => true)],
      [`${level}TypeCheckedOnly`, settingsOf(level, ({ isTyped }) => isTyped)],
    ]),
  ),
});

/** The configs keep typescript-eslint's names, by which shared configs pick them out of a list. */
export function flatPresets(plugin: ESLint.Plugin, parser: Linter.Parser): FlatPresets {
  const base: Linter.Config = {
    name: 'typescript-eslint/base',
    languageOptions: { parser, sourceType: 'module' },
    plugins: { '@typescript-eslint': plugin },
  };
  const eslintRecommended: Linter.Config = {
    name: 'typescript-eslint/eslint-recommended',
    files: typeScriptFiles,
    rules: coreRulesInTypeScript,
  };
  const disableTypeChecked: Linter.Config = {
    name: 'typescript-eslint/disable-type-checked',
    languageOptions: WITHOUT_TYPES,
    rules: TYPED_RULES_OFF,
  };
  const lists = RULES_BY_PRESET.map(([name, rules]) => [
    name,
    [base, eslintRecommended, { name: `typescript-eslint/${kebabCase(name)}`, rules }],
  ]);
  const listsByName = Object.fromEntries(lists) as Record<ListName, Linter.Config[]>;
  return { ...listsByName, base, disableTypeChecked, eslintRecommended };
}

/** The flat presets as the plugin names them, such as `flat/strict-type-checked`. */
export function byPluginName(
  presets: FlatPresets,
): Record<string, Linter.Config | Linter.Config[]> {
  return Object.fromEntries(
    Object.entries(presets).map(([name, preset]) => [`flat/${kebabCase(name)}`, preset]),
  );
}

export function eslintrcPresets(): Record<string, Linter.LegacyConfig> {
  const shared = ['plugin:@typescript-eslint/base', 'plugin:@typescript-eslint/eslint-recommended'];
  const lists = Object.fromEntries(
    RULES_BY_PRESET.map(([name, rules]) => [kebabCase(name), { extends: shared, rules }]),
  );
  const files = typeScriptFiles.map((pattern) => pattern.replace('**/', ''));
  return {
    ...lists,
    base: {
      parser: '@typescript-eslint/parser',
      parserOptions: { sourceType: 'module' },
      plugins: ['@typescript-eslint'],
    },
    'disable-type-checked': { ...WITHOUT_TYPES, rules: TYPED_RULES_OFF },
    'eslint-recommended': { overrides: [{ files, rules: coreRulesInTypeScript }] },
    'recommended-requiring-type-checking': { ...lists['recommended-type-checked'] },
  };
}

function settingsOf(level: Level, isWanted: (rule: PeerRule) => boolean): Linter.RulesRecord {
  const tiers: readonly Tier[] = TIERS[level];
  const members = PEER_RULES.filter((rule) => tiers.includes(rule.tier) && isWanted(rule));
  const settings: Linter.RulesRecord = {};
  for (const { name } of members) {
    const core = CORE_RULES.get(name);
    if (core !== undefined) settings[core] = 'off';
    const option = level === 'strict' ? STRICT_OPTIONS[name] : undefined;
    settings[idOf(name)] = option === undefined ? 'error' : ['error', option];
  }
  return settings;
}

function idOf(name: string): string {
  return `@typescript-eslint/${name}`;
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
