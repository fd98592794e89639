import type { Linter } from 'eslint';

import { version } from '../package.json';
import type { Rule } from './create-rule';
import { eslintrcPresets } from './eslintrc-presets';
import { type PresetTable, presetTableOf } from './presets';
import * as ruleModules from './rules';

export type { Rule, RuleDocs } from './create-rule';

export const meta = { name: '@veritype/eslint-plugin', namespace: '@veritype', version };

export const rules: Readonly<Record<string, Rule>> = { ...ruleModules };

/** For `@veritype/config`, which makes the flat presets from it. It can change in any release. */
export const internalPresetTable: PresetTable = presetTableOf(rules);

/** The presets for `.eslintrc`. The flat ones are in `veritype`. */
export const configs: Record<string, Linter.LegacyConfig> = eslintrcPresets(internalPresetTable);
