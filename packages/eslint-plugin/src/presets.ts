import type { Linter } from 'eslint';

import type { Rule, RuleDocs } from './create-rule';

type Rules = Readonly<Record<string, Rule>>;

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
  readonly rules: Linter.RulesRecord;
}

export interface PresetTable {
  readonly presets: Readonly<
    Record<
      'all' | 'recommended' | 'recommendedTypeChecked' | 'strict' | 'strictTypeChecked',
      PresetDefinition
    >
  >;
  /** The settings of ESLint's own rules that every preset applies to TypeScript files. */
  readonly coreRulesInTypeScript: Linter.RulesRecord;
  readonly typedRulesOff: Linter.RulesRecord;
  readonly typeScriptFiles: string[];
}

/** Derives the presets from what each rule declares. */
export function presetTableOf(rules: Rules): PresetTable {
  const declared = Object.entries(rules).map(([name, { meta }]): [string, RuleDocs] => [
    name,
    meta.docs ?? {},
  ]);
  const define = (level: 'all' | 'recommended' | 'strict', isTyped: boolean): PresetDefinition => {
    const members = declared.filter(
      ([, { preset, requiresTypeChecking }]) =>
        (level === 'all' || preset === 'recommended' || preset === level) &&
        (isTyped || !requiresTypeChecking),
    );
    const settings = members.flatMap(([name, docs]): [string, Linter.RuleEntry][] => {
      const { replaces, [`${level}Options` as const]: options } = docs;
      const own: [string, Linter.RuleEntry] = [
        `@veritype/${name}`,
        options ? ['error', ...options] : 'error',
      ];
      return replaces === undefined ? [own] : [[replaces, 'off'], own];
    });
    return { isTyped, rules: Object.fromEntries(settings) };
  };
  const typed = declared.filter(([, docs]) => docs.requiresTypeChecking);
  return {
    presets: {
      recommended: define('recommended', false),
      strict: define('strict', false),
      recommendedTypeChecked: define('recommended', true),
      strictTypeChecked: define('strict', true),
      all: define('all', true),
    },
    coreRulesInTypeScript: {
      ...setAll(CHECKED_BY_THE_COMPILER, 'off'),
      ...setAll(BETTER_FOR_TYPES, 'error'),
    },
    typedRulesOff: setAll(
      typed.map(([name]) => `@veritype/${name}`),
      'off',
    ),
    typeScriptFiles: TYPESCRIPT_FILES,
  };
}

function setAll(names: readonly string[], severity: Linter.StringSeverity): Linter.RulesRecord {
  return Object.fromEntries(names.map((name) => [name, severity]));
}
