// Veritype as one of oxlint's `jsPlugins`.
import { internalPresetTable } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

export { meta, rules } from '@veritype/eslint-plugin';

/** What `extends` takes in an `oxlint.config.ts`. */
export interface OxlintPreset {
  jsPlugins: string[];
  rules: Record<string, 'error' | ['error', ...unknown[]]>;
}

type PresetName = keyof typeof internalPresetTable.presets;

function presetOf(settings: Linter.RulesRecord): OxlintPreset {
  // oxlint refuses a setting for one of ESLint's rules that it lacks.
  const ours = Object.entries(settings).filter(([id]) => id.startsWith('@veritype/'));
  return { jsPlugins: [__filename], rules: Object.fromEntries(ours) as OxlintPreset['rules'] };
}

/** Each preset loads the plugin, and turns its rules on. */
export const configs = Object.fromEntries(
  Object.entries(internalPresetTable.presets).map(([name, { rules }]) => [name, presetOf(rules)]),
) as Record<PresetName, OxlintPreset>;
