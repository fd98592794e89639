// This is Veritype, standing in for `@typescript-eslint/parser`.
import type { ParserServices } from 'veritype/stand-ins';

export {
  clearCaches,
  createProgram,
  parserMeta as meta,
  parse,
  parseForESLint,
  type ParserOptions,
  type ParserServices,
  version,
  withoutProjectParserOptions,
} from 'veritype/stand-ins';

export type ParserServicesWithoutTypeInformation = Extract<ParserServices, { program: null }>;
export type ParserServicesWithTypeInformation = Exclude<ParserServices, { program: null }>;
