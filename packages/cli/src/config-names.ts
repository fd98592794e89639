export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);

export const LEGACY_CONFIG_NAMES = ['', '.js', '.cjs', '.json', '.yaml', '.yml'].map(
  (end) => `.eslintrc${end}`,
);
