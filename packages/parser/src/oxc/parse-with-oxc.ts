import { analyze } from '@typescript-eslint/scope-manager';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import type { HeadStart } from '@veritype/type-utils/internal';

import type { ParseResult } from '../parse-result';
import { mayBeTooDeep } from './depth';
import { type Language, rawTreeOf } from './load';
import { toConverterTree } from './tree';

/** The options that are honoured here, or that say nothing about the tree. */
const KNOWN_OPTIONS = new Set(
  `attachComment cacheLifetime comment disallowAutomaticSingleRunInference ecmaFeatures ecmaVersion
  emitDecoratorMetadata engine eslintScopeManager eslintVisitorKeys experimentalDecorators
  extraFileExtensions filePath isolatedDeclarations jsxFragmentName jsxPragma lib loc
  onUnsupportedTypeScriptVersion project projectFolderIgnoreList projectService range raw
  sourceType tokens tsconfigRootDir warnOnUnsupportedTypeScriptVersion`.split(/\s+/),
);

/** A byte order mark or a shebang, which ESLint takes away itself, or half a surrogate pair. */
const UNUSUAL_TEXT = /^\uFEFF|^#!|\p{Surrogate}/u;

interface OxcTree extends Pick<ParseResult, 'ast' | 'visitorKeys'> {
  /** The type of each of its nodes. */
  readonly nodeTypes: ReadonlySet<string>;
}

/**
 * The tree that the converter would make, made much faster. Undefined wherever that is not
 * certain, which includes every syntax error: its message is the converter's to give.
 */
export function treeFromOxc(
  code: string,
  options: TSESLint.ParserOptions,
  headStart?: HeadStart,
): OxcTree | undefined {
  const language = languageOf(options.filePath ?? '');
  if (!language || !hasOnlyKnownOptions(options) || UNUSUAL_TEXT.test(code)) return undefined;
  const raw = mayBeTooDeep(code) ? undefined : unlessItFails(() => rawTreeOf(code, language));
  headStart?.();
  const nodeTypes = new Set<string>();
  const ast = raw && unlessItFails(() => toConverterTree(raw, code, nodeTypes));
  if (!ast || hasJsxPragma(ast)) return undefined;
  headStart?.();
  ast.sourceType = options.sourceType === 'module' ? 'module' : 'script';
  return { ast, nodeTypes, visitorKeys } as OxcTree;
}

export function scopesOf(
  ast: TSESTree.Program,
  options: TSESLint.ParserOptions,
): ParseResult['scopeManager'] {
  return analyze(ast, {
    globalReturn: options.ecmaFeatures?.globalReturn,
    jsxFragmentName: options.jsxFragmentName,
    jsxPragma: options.jsxPragma,
    lib: options.lib,
    sourceType: ast.sourceType,
  });
}

/** Such as `@jsx h` before the first token, which changes the variable that JSX refers to. */
function hasJsxPragma({ comments = [], tokens }: TSESTree.Program): boolean {
  const start = tokens?.[0]?.range[0] ?? Infinity;
  return comments.some(({ range, value }) => range[1] <= start && /@jsx/i.test(value));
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
  // Svelte's parser edits the tree that it is given, after which no second tree would match it.
  if (/\.svelte\.[jt]s$/.test(fileName)) return undefined;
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
