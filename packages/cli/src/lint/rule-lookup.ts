import type { ESLint, Linter, Rule } from 'eslint';
import * as eslintInternals from 'eslint/use-at-your-own-risk';

import { pluginOf } from './plugin-name';

export const { builtinRules } = eslintInternals as unknown as {
  builtinRules: Map<string, Rule.RuleModule>;
};

/** Undefined for a file that is ignored. */
export async function configFor(eslint: ESLint, file: string): Promise<Linter.Config | undefined> {
  return (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
}

/** @param setting As it is in a calculated config. */
export function isOn(setting: Linter.RuleEntry | undefined): boolean {
  return Array.isArray(setting) && setting[0] !== 0;
}

export function ruleIn(config: Linter.Config, ruleId: string): Rule.RuleModule | undefined {
  const plugin = pluginOf(ruleId);
  if (plugin === undefined) return builtinRules.get(ruleId);
  return config.plugins?.[plugin]?.rules?.[ruleId.slice(plugin.length + 1)];
}

/** A stand-in for typescript-eslint offers our rules under that plugin's name. */
export function isOurPlugin(config: Linter.Config, prefix: string): boolean {
  return /^@veritype\/(stand-in-)?eslint-plugin$/.test(config.plugins?.[prefix]?.meta?.name ?? '');
}
