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
  /** Every rule. It grows in any release. */
  readonly all: Linter.Config[];
  /** `recommendedTypeChecked`, import checks and Prettier. It loads those plugins when it is read. */
  readonly opinionated: Linter.Config[];
  /** Turns types and the typed rules off, for the files that it is applied to. */
  readonly disableTypeChecked: Linter.Config;
}

function flat(name: keyof typeof table.presets): Linter.Config[] {
  const { isTyped, rules } = table.presets[name];
  return [
    {
      name: 'veritype/base',
      plugins: { '@veritype': plugin },
      languageOptions: { parser, sourceType: 'module' },
    },
    {
      name: 'veritype/typescript-files',
      files: table.typeScriptFiles,
      rules: table.coreRulesInTypeScript,
    },
    { name: `veritype/${name}`, ...(isTyped && { languageOptions: WITH_TYPES }), rules },
  ];
}

let loadedOpinionated: Linter.Config[] | undefined;

export const configs: Presets = {
  recommended: flat('recommended'),
  strict: flat('strict'),
  recommendedTypeChecked: flat('recommendedTypeChecked'),
  strictTypeChecked: flat('strictTypeChecked'),
  all: flat('all'),
  get opinionated() {
    return (loadedOpinionated ??= opinionated(flat('recommendedTypeChecked')));
  },
  disableTypeChecked: {
    name: 'veritype/disableTypeChecked',
    languageOptions: {
      parserOptions: { engine: false, programs: null, project: false, projectService: false },
    },
    rules: table.typedRulesOff,
  },
};
