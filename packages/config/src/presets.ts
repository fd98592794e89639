import { internalPresetTable as table } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { parser, plugin, WITH_TYPES } from './base';
import { opinionated } from './opinionated';

export interface Presets {
  /** Rules for likely bugs that need no types. */
  readonly recommended: Linter.Config[];
  /** `recommended`, and more exacting rules that need no types. */
  readonly strict: Linter.Config[];
  /** `recommended`, and the typed rules for likely bugs. */
  readonly recommendedTypeChecked: Linter.Config[];
  /** `strict`, `recommendedTypeChecked`, and the more exacting typed rules. */
  readonly strictTypeChecked: Linter.Config[];
  /** Rules for a consistent style that need no types. Add it to one of the presets above. */
  readonly stylistic: Linter.Config[];
  /** `stylistic`, and the typed rules for a consistent style. */
  readonly stylisticTypeChecked: Linter.Config[];
  /** The rules of `recommendedTypeChecked` that need types. */
  readonly recommendedTypeCheckedOnly: Linter.Config[];
  /** The rules of `strictTypeChecked` that need types. */
  readonly strictTypeCheckedOnly: Linter.Config[];
  /** The rules of `stylisticTypeChecked` that need types. */
  readonly stylisticTypeCheckedOnly: Linter.Config[];
  /** Only the findings that are probably defects, and no tidying. It needs types. */
  readonly likelyBugs: Linter.Config[];
  /** Every rule that is not deprecated. It grows in any release. */
  readonly all: Linter.Config[];
  /** `recommendedTypeChecked`, import checks and Prettier. It loads those plugins when it is read. */
  readonly opinionated: Linter.Config[];
  /** The parser and the plugin, with no rule on. Every list above starts with it. */
  readonly base: Linter.Config;
  /** Adjusts ESLint's own rules to TypeScript files. Every list above but `likelyBugs` has it. */
  readonly eslintRecommended: Linter.Config;
  /** Turns types and the typed rules off, for the files that it is applied to. */
  readonly disableTypeChecked: Linter.Config;
}

const base: Linter.Config = {
  name: 'veritype/base',
  plugins: { '@veritype': plugin },
  languageOptions: { parser, sourceType: 'module' },
};

const eslintRecommended: Linter.Config = {
  name: 'veritype/typescript-files',
  files: table.typeScriptFiles,
  rules: table.coreRulesInTypeScript,
};

function flat(name: keyof typeof table.presets): Linter.Config[] {
  const { isTyped, setsCoreRules, rules } = table.presets[name];
  return [
    { ...base },
    // Without its `files`, ESLint would not look at TypeScript files at all.
    { ...eslintRecommended, ...(!setsCoreRules && { rules: {} }) },
    { name: `veritype/${name}`, ...(isTyped && { languageOptions: WITH_TYPES }), rules },
  ];
}

let loadedOpinionated: Linter.Config[] | undefined;

export const configs: Presets = {
  recommended: flat('recommended'),
  strict: flat('strict'),
  recommendedTypeChecked: flat('recommendedTypeChecked'),
  strictTypeChecked: flat('strictTypeChecked'),
  stylistic: flat('stylistic'),
  stylisticTypeChecked: flat('stylisticTypeChecked'),
  recommendedTypeCheckedOnly: flat('recommendedTypeCheckedOnly'),
  strictTypeCheckedOnly: flat('strictTypeCheckedOnly'),
  stylisticTypeCheckedOnly: flat('stylisticTypeCheckedOnly'),
  likelyBugs: flat('likelyBugs'),
  all: flat('all'),
  get opinionated() {
    return (loadedOpinionated ??= opinionated(flat('recommendedTypeChecked')));
  },
  base,
  eslintRecommended,
  disableTypeChecked: {
    name: 'veritype/disableTypeChecked',
    languageOptions: {
      parserOptions: { engine: false, programs: null, project: false, projectService: false },
    },
    rules: table.typedRulesOff,
  },
};
