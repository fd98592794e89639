import { rules } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { parser, plugin } from '../base';

const PEER = '@typescript-eslint';

/** The same config with typescript-eslint's plugin, parser and rules replaced by ours. */
export function fromPeer(config: Linter.Config, missing: Set<string>): Linter.Config {
  const result = { ...config };
  if (config.plugins && PEER in config.plugins) {
    const others = Object.entries(config.plugins).filter(([name]) => name !== PEER);
    result.plugins = { ...Object.fromEntries(others), '@veritype': plugin };
  }
  const given = config.languageOptions?.parser as Linter.Parser | undefined;
  if (given?.meta?.name?.includes('typescript-eslint') === true) {
    result.languageOptions = { ...config.languageOptions, parser };
  }
  if (config.rules) {
    const settings = Object.entries(config.rules).flatMap(([id, setting]) => {
      if (!id.startsWith(`${PEER}/`)) return [[id, setting] as const];
      const name = id.slice(PEER.length + 1);
      if (name in rules) return [[`@veritype/${name}`, setting] as const];
      if (!isOff(setting)) missing.add(id);
      return [];
    });
    result.rules = Object.fromEntries(settings);
  }
  return result;
}

function isOff(setting: Linter.RuleEntry | undefined): boolean {
  const severity = Array.isArray(setting) ? setting[0] : setting;
  return severity === 'off' || severity === 0;
}
