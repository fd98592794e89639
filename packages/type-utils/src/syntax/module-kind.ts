import type { TSESLint } from '@typescript-eslint/utils';

import type { CompilerSettings } from '../engine/settings';
import { isDeclarationFile, isModuleSyntax } from './ambient';

// These enum values are the same in every supported compiler.
const FORCE_MODULES = 3;
const NODE_16 = 100;
const NODE_NEXT = 199;

/** Whether `module` is `node16` or a successor, under which a `package.json` decides the format. */
export function followsNodeFormats({ raw: { module } }: CompilerSettings): boolean {
  return typeof module === 'number' && NODE_16 <= module && module <= NODE_NEXT;
}

/**
 * Whether the compiler takes a file for a module. Otherwise it is a script, and all that it
 * declares at its top level is global. Without `settings`, the compiler's defaults apply.
 *
 * @example
 * const isScript = !isModuleFile(sourceCode, context.filename, types.settings);
 */
export function isModuleFile(
  sourceCode: Pick<TSESLint.SourceCode, 'ast' | 'text'>,
  fileName: string,
  settings?: CompilerSettings,
): boolean {
  if (sourceCode.ast.body.some(isModuleSyntax)) return true;
  if (isDeclarationFile(fileName)) return false;
  if (/\.[cm][jt]s$/.test(fileName) || usesImportMeta(sourceCode)) return true;
  if (!settings) return false;
  const { moduleDetection } = settings.raw;
  return moduleDetection ? moduleDetection === FORCE_MODULES : followsNodeFormats(settings);
}

export function usesImportMeta({ ast, text }: Pick<TSESLint.SourceCode, 'ast' | 'text'>): boolean {
  return (
    text.includes('import.meta') &&
    ast.tokens.some(({ value }, at) => value === 'import' && ast.tokens[at + 2]?.value === 'meta')
  );
}
