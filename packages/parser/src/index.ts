import type { TSESTree } from '@veritype/type-utils/eslint';

import { version } from '../package.json';
import { parseForESLint, type ParserOptions } from './parse';
import type { ParseResult } from './parse-result';

export type { ParseResult, ParserOptions };
export { parseForESLint };
export { clearCaches, createProgram, withoutProjectParserOptions } from './peer-exports';

export const meta = { name: '@veritype/parser', version };

export function parse(code: string, options?: ParserOptions): TSESTree.Program {
  return parseForESLint(code, options).ast;
}
