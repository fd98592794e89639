import { analyze } from '@typescript-eslint/scope-manager';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { TSESLint } from '@veritype/type-utils/eslint';
import type { HeadStart } from '@veritype/type-utils/internal';

import type { ParseResult } from '../parse-result';
import { mayBeTooDeep } from './depth';
import { type Language, rawTreeOf } from './load';
import { lazyServices } from './node-maps';
import { toConverterTree } from './tree';

/** The options that are honoured here, or that say nothing about the tree. */
const KNOWN_OPTIONS = new Set(
  `cacheLifetime comment disallowAutomaticSingleRunInference ecmaFeatures ecmaVersion
  emitDecoratorMetadata engine eslintScopeManager eslintVisitorKeys experimentalDecorators
  extraFileExtensions filePath isolatedDeclarations jsxFragmentName jsxPragma lib loc
  onUnsupportedTypeScriptVersion programs project projectFolderIgnoreList projectService range raw
  sourceType tokens tsconfigRootDir`.split(/\s+/),
);

/** A byte order mark or a shebang, which ESLint takes away itself, or half a surrogate pair. */
const UNUSUAL_TEXT = /^\uFEFF|^#!|\p{Surrogate}/u;

/**
 * What the converter would return, made much faster. Undefined wherever that is not
 * certain, which includes every syntax error: its message is the converter's to give.
 */
export function parseWithOxc(
  code: string,
  options: TSESLint.ParserOptions,
  convert: () => ParseResult,
  headStart?: HeadStart,
): ParseResult | undefined {
  const language = languageOf(options.filePath ?? '');
  if (!language || !hasOnlyKnownOptions(options) || UNUSUAL_TEXT.test(code)) return undefined;
  const program = options.programs?.[0];
  if (program && !program.getSourceFile(options.filePath ?? '')) return undefined;
  const raw = mayBeTooDeep(code) ? undefined : unlessItFails(() => rawTreeOf(code, language));
  headStart?.();
  const nodeTypes = new Set<string>();
  const ast = raw && unlessItFails(() => toConverterTree(raw, code, nodeTypes));
  if (!ast) return undefined;
  headStart?.();
  ast.sourceType = options.sourceType === 'module' ? 'module' : 'script';
  const scopeManager = analyze(ast, {
    globalReturn: options.ecmaFeatures?.globalReturn,
    jsxFragmentName: options.jsxFragmentName,
    jsxPragma: options.jsxPragma,
    lib: options.lib,
    sourceType: ast.sourceType,
  });
  headStart?.();
  const services: object = {
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    experimentalDecorators: options.experimentalDecorators === true,
    isolatedDeclarations: options.isolatedDeclarations === true,
    // For our rules, which then listen for no other type.
    nodeTypes,
    ...lazyServices(ast, program, convert),
  };
  return { ast, scopeManager, services, visitorKeys } as ParseResult;
}

/** From a divergence, a tree too deep for the stack, or no memory for oxc's buffer. */
function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function languageOf(fileName: string): Language | undefined {
  if (/\.d\.(?:[cm]?ts|[^/]+\.ts)$/.test(fileName)) return 'dts';
  if (/\.[cm]?ts$/.test(fileName)) return 'ts';
  if (fileName.endsWith('.tsx')) return 'tsx';
  return /\.(?:[cm]?js|jsx)$/.test(fileName) ? 'jsx' : undefined;
}

function hasOnlyKnownOptions(options: TSESLint.ParserOptions): boolean {
  return Object.entries(options).every(
    ([name, value]) => value === undefined || KNOWN_OPTIONS.has(name),
  );
}
