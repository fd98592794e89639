import path from 'node:path';

import type { ParserServices } from '@typescript-eslint/utils';

import { getTypes, type TypedContext } from './get-types';
import { isOxlint } from './oxlint';
import { parserHandoffOf } from './parser-handoff';
import { toCompilerPath } from './paths';
import { type EngineOptions, requestedEngine } from './service/choose-engine';
import { TypeService } from './service/type-service';
import { type CompilerSettings, settingsFrom } from './settings';
import type { Types } from './types';

/**
 * The types of the file, for a rule that also works without them. Undefined unless the config asks
 * for types, as a typed preset does. Under oxlint, which cannot ask, they are always there.
 *
 * @example
 * const isKnownText = getTypesIfConfigured(context)?.typeOf(node).kind === 'string';
 */
export function getTypesIfConfigured(context: TypedContext): Types | undefined {
  const { parserOptions = {} }: { parserOptions?: EngineOptions } = context.languageOptions;
  const isConfigured =
    requestedEngine(parserOptions) !== undefined || hasProgram(context) || isOxlint(context);
  return isConfigured ? getTypes(context) : undefined;
}

/**
 * The compiler options of the file's tsconfig. It builds no program, so an untyped rule can ask.
 * Undefined if the file has no tsconfig, or if the parser does not know it.
 *
 * @example
 * const keepsImports = settingsOf(context)?.verbatimModuleSyntax ?? false;
 */
export function settingsOf(context: TypedContext): CompilerSettings | undefined {
  const handoff = parserHandoffOf(context.sourceCode);
  if (handoff) return handoff.settings();
  if (isOxlint(context)) return settingsOfFile(path.resolve(context.cwd, context.filename));
  return hasProgram(context) ? getTypes(context).settings : undefined;
}

/**
 * The types of node that the file has, so that a rule can skip one without those that it looks for.
 * Undefined if the parser did not list them.
 *
 * @example
 * const mayHaveClass = nodeTypesOf(context)?.has('ClassBody') ?? true;
 */
export function nodeTypesOf(
  context: Pick<TypedContext, 'sourceCode'>,
): ReadonlySet<string> | undefined {
  return parserHandoffOf(context.sourceCode)?.nodeTypes;
}

function settingsOfFile(file: string): CompilerSettings | undefined {
  const fileName = toCompilerPath(file);
  const workspace = TypeService.current.workspaceForOptions(fileName);
  const config = workspace.configOf(fileName, []);
  return config && settingsFrom(config.options, workspace.compiler.version);
}

function hasProgram({ sourceCode }: TypedContext): boolean {
  const services: Partial<ParserServices> = sourceCode.parserServices ?? {};
  return Boolean(services.program);
}
