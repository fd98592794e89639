import type { Linter } from 'eslint';

import type { RuleDeclaration } from './catalog';

/** Each preset is a level, and the rules of that level that need types, that do not, or both. */
const PRESETS = {
  recommended: ['recommended', 'untyped'],
  strict: ['strict', 'untyped'],
  stylistic: ['stylistic', 'untyped'],
  recommendedTypeChecked: ['recommended', 'both'],
  strictTypeChecked: ['strict', 'both'],
  stylisticTypeChecked: ['stylistic', 'both'],
  recommendedTypeCheckedOnly: ['recommended', 'typed'],
  strictTypeCheckedOnly: ['strict', 'typed'],
  stylisticTypeCheckedOnly: ['stylistic', 'typed'],
  likelyBugs: ['likelyBugs', 'both'],
  all: ['all', 'both'],
} as const;

type PresetName = keyof typeof PRESETS;
type Level = (typeof PRESETS)[PresetName][0];

const TYPESCRIPT_FILES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

const CHECKED_BY_THE_COMPILER = [
  'constructor-super',
  'getter-return',
  'no-class-assign',
  'no-const-assign',
  'no-dupe-args',
  'no-dupe-class-members',
  'no-dupe-keys',
  'no-func-assign',
  'no-import-assign',
  'no-new-native-nonconstructor',
  'no-new-symbol',
  'no-obj-calls',
  'no-redeclare',
  'no-setter-return',
  'no-this-before-super',
  'no-undef',
  'no-unreachable',
  'no-unsafe-negation',
  'no-with',
];

/** The compiler can type the modern forms that these rules ask for, and not the old ones. */
const BETTER_FOR_TYPES = ['no-var', 'prefer-const', 'prefer-rest-params', 'prefer-spread'];

/** What a preset is, apart from the config format that it is written in. */
export interface PresetDefinition {
  readonly isTyped: boolean;
  /** Whether it has `coreRulesInTypeScript`, some of which only tidy. */
  readonly setsCoreRules: boolean;
  readonly rules: Linter.RulesRecord;
}

export interface PresetTable {
  readonly presets: Readonly<Record<PresetName, PresetDefinition>>;
  /** The settings of ESLint's own rules that the presets apply to TypeScript files. */
  readonly coreRulesInTypeScript: Linter.RulesRecord;
  /** Our rule for each of ESLint's that it replaces. */
  readonly replacements: Readonly<Record<string, string>>;
  readonly typedRulesOff: Linter.RulesRecord;
  readonly typeScriptFiles: string[];
}

/** Derives the presets from what each rule declares. */
export function presetTableOf(rules: readonly RuleDeclaration[]): PresetTable {
  const presets = Object.entries(PRESETS).map(([name, [level, part]]) => {
    const members = rules.filter(
      (rule) =>
        belongsTo(level, rule) && part !== (rule.requiresTypeChecking ? 'untyped' : 'typed'),
    );
    const settings = members.flatMap((rule) => settingsAt(level, rule));
    const setsCoreRules = level !== 'likelyBugs';
    return [
      name,
      { isTyped: part !== 'untyped', setsCoreRules, rules: Object.fromEntries(settings) },
    ];
  });
  return {
    presets: Object.fromEntries(presets) as PresetTable['presets'],
    coreRulesInTypeScript: {
      ...setAll(CHECKED_BY_THE_COMPILER, 'off'),
      ...setAll(BETTER_FOR_TYPES, 'error'),
    },
    replacements: Object.fromEntries(
      rules.flatMap((rule) =>
        rule.replaces === undefined || rule.isDeprecated ? [] : [[rule.replaces, idOf(rule)]],
      ),
    ),
    typedRulesOff: setAll(rules.filter((rule) => rule.requiresTypeChecking).map(idOf), 'off'),
    typeScriptFiles: TYPESCRIPT_FILES,
  };
}

function belongsTo(
  level: Level,
  { preset, likelyBugsOptions, isDeprecated }: RuleDeclaration,
): boolean {
  if (level === 'all') return !isDeprecated;
  if (level === 'likelyBugs') return likelyBugsOptions !== undefined;
  return preset === level || (level === 'strict' && preset === 'recommended');
}

function settingsAt(level: Level, rule: RuleDeclaration): [string, Linter.RuleEntry][] {
  const options = level === 'stylistic' ? undefined : rule[`${level}Options`];
  const own: [string, Linter.RuleEntry] = [
    idOf(rule),
    options?.length ? ['error', ...options] : 'error',
  ];
  return rule.replaces === undefined ? [own] : [[rule.replaces, 'off'], own];
}

function idOf({ name }: RuleDeclaration): string {
  return `@veritype/${name}`;
}

function setAll(names: readonly string[], severity: Linter.StringSeverity): Linter.RulesRecord {
  return Object.fromEntries(names.map((name) => [name, severity]));
}
