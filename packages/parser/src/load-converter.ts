import type * as Converter from './converter';

export function converter(): typeof Converter {
  // eslint-disable-next-line @veritype/no-require-imports -- it loads a whole compiler, and most runs never need it
  return require('./converter') as typeof Converter;
}
