import type { FlatCompat } from '@eslint/eslintrc';
import type { Linter } from 'eslint';

import { loadOptional } from '../optional-package';
import { configs } from '../presets';

const ESLINTRC_KEYS = [
  'env',
  'extends',
  'globals',
  'ignorePatterns',
  'overrides',
  'parser',
  'parserOptions',
  'root',
];
const PEER_PRESET = /^plugin:@typescript-eslint\/(.*)/;

export function isEslintrc(
  config: Linter.Config | Linter.LegacyConfig,
): config is Linter.LegacyConfig {
  return Array.isArray(config.plugins) || ESLINTRC_KEYS.some((key) => key in config);
}

/** Translates an `.eslintrc` object, without loading typescript-eslint, which may be gone. */
export function fromEslintrc(config: Linter.LegacyConfig, missing: Set<string>): Linter.Config[] {
  const { FlatCompat: Compat } = loadOptional('@eslint/eslintrc', 'An `.eslintrc` config') as {
    FlatCompat: typeof FlatCompat;
  };
  const extended = [config.extends ?? []].flat();
  const recommendedConfig = extended.includes('eslint:recommended')
    ? coreRecommended()
    : { rules: {} };
  const compat = new Compat({ baseDirectory: process.cwd(), recommendedConfig });
  const inherited = extended.flatMap((name) => {
    const preset = PEER_PRESET.exec(name)?.[1];
    return preset === undefined ? compat.extends(name) : ourPreset(preset, missing);
  });
  return [...inherited, ...compat.config(withoutPeer({ ...config, extends: [] }))];
}

function coreRecommended(): Linter.LegacyConfig {
  const { configs } = loadOptional('@eslint/js', '`eslint:recommended`') as {
    configs: { recommended: Linter.Config };
  };
  return { rules: configs.recommended.rules };
}

function ourPreset(name: string, missing: Set<string>): Linter.Config[] {
  const key = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (key in configs) return [configs[key as keyof typeof configs]].flat();
  missing.add(`plugin:@typescript-eslint/${name}`);
  return [];
}

function withoutPeer<Config extends Linter.BaseConfig>({
  parser,
  plugins = [],
  overrides = [],
  ...rest
}: Config): Config {
  return {
    ...rest,
    ...(parser !== undefined && !parser.includes('@typescript-eslint') && { parser }),
    plugins: plugins.filter((name) => !name.startsWith('@typescript-eslint')),
    overrides: overrides.map(withoutPeer),
  } as Config;
}
