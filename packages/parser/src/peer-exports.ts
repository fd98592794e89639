// What tools written for `@typescript-eslint/parser` call on a parser, besides parsing.
import type { ParserServices } from '@veritype/type-utils/eslint';

import { converter } from './load-converter';
import type { ParserOptions } from './parse';

const PROJECT_OPTIONS = ['engine', 'project', 'projectService', 'EXPERIMENTAL_useProjectService'];

/** The classic program of a tsconfig, for `parserOptions.programs`. */
export function createProgram(
  configFile: string,
  projectDirectory?: string,
): NonNullable<ParserServices['program']> {
  return converter().createProgram(configFile, projectDirectory);
}

/** Drops what the converter of syntax trees remembers. Our projects notice changes by themselves. */
export function clearCaches(): void {
  converter().clearCaches();
}

/** The same options without those that open a project, for parsing a file's syntax alone. */
export function withoutProjectParserOptions(options: ParserOptions): ParserOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !PROJECT_OPTIONS.includes(name)),
  );
}
