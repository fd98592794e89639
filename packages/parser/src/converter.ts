// typescript-eslint's converter, which parses with the classic compiler of the working directory.
import path from 'node:path';

import { parseForESLint } from '@typescript-eslint/parser';
import { parseAndGenerateServices } from '@typescript-eslint/typescript-estree';
import type { TSESLint } from '@veritype/type-utils/eslint';
import ts from 'typescript';

import type { ParseResult } from './parse-result';
import type { MappedTree } from './services/node-maps';

export { clearCaches, createProgram } from '@typescript-eslint/parser';

/** Old configs have the first option, and the converter refuses it beside the second. */
const NO_VERSION_WARNING = {
  warnOnUnsupportedTypeScriptVersion: undefined,
  onUnsupportedTypeScriptVersion: 'ignore',
} as const;

export function convertFile(code: string, options: TSESLint.ParserOptions): ParseResult {
  return parseForESLint(code, settled(options)) as ParseResult;
}

/** @param file The text as a program holds it. It spares a parse, if it is of the same compiler. */
export function convertTree(
  code: string,
  options: TSESLint.ParserOptions,
  file: ts.SourceFile | undefined,
): MappedTree {
  const OwnFile = ts.createSourceFile('', '', ts.ScriptTarget.Latest).constructor;
  const isOwn = file?.text === code && file instanceof OwnFile;
  const { ast, services } = parseAndGenerateServices(isOwn ? file : code, {
    ...settled(options),
    jsx: options.ecmaFeatures?.jsx,
    comment: false,
    range: true,
    tokens: false,
  });
  return { maps: services, root: ast };
}

function settled(options: TSESLint.ParserOptions): TSESLint.ParserOptions {
  return {
    ...options,
    tsconfigRootDir: path.dirname(options.filePath ?? ''),
    // We find the project ourselves, and the converter must not look for another.
    project: null,
    projectService: false,
    disallowAutomaticSingleRunInference: true,
    ...NO_VERSION_WARNING,
  };
}
