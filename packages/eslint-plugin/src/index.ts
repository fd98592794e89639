import type { Linter } from 'eslint';

import { version } from '../package.json';
import { declarations } from './catalog';
import { eslintrcPresets } from './eslintrc-presets';
import { type PresetTable, presetTableOf } from './presets';

export { rules } from './catalog';
export type { Rule, RuleDocs } from './create-rule';

export const meta = { name: '@veritype/eslint-plugin', namespace: '@veritype', version };

/** For `@veritype/config`, which makes the flat presets from it. It can change in any release. */
export const internalPresetTable: PresetTable = presetTableOf(declarations);

/** The presets for `.eslintrc`. The flat ones are in `veritype`. */
export const configs: Record<string, Linter.LegacyConfig> = eslintrcPresets(internalPresetTable);
