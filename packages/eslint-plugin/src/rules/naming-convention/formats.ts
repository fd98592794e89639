/** Digits, `$` and letters without case fit anywhere. The empty name fits every format. */
export const FORMATS = {
  camelCase: /^(?!\p{Uppercase})[^_]*$/u,
  strictCamelCase: /^(?!\p{Uppercase})(?!.*\p{Uppercase}{2})[^_]*$/u,
  PascalCase: /^(?!\p{Lowercase})[^_]*$/u,
  StrictPascalCase: /^(?!\p{Lowercase})(?!.\p{Uppercase})(?!.*\p{Uppercase}{2})[^_]*$/u,
  snake_case: /^(?!.*\p{Uppercase})(?:[^_]+(?:_[^_]+)*)?$/u,
  UPPER_CASE: /^(?!.*\p{Lowercase})(?:[^_]+(?:_[^_]+)*)?$/u,
};
export type Format = keyof typeof FORMATS;

/** For each setting, the underscores to take off an end of a name, longest first. */
export const UNDERSCORES = {
  forbid: [],
  allow: ['_', ''],
  require: ['_'],
  requireDouble: ['__'],
  allowDouble: ['__', ''],
  allowSingleOrDouble: ['__', '_', ''],
} satisfies Record<string, string[]>;
export type Underscore = keyof typeof UNDERSCORES;
