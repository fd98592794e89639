import path from 'node:path';

import type { ParserServices, TSESLint } from '@typescript-eslint/utils';

import { VeritypeError } from '../errors';
import { checkerOfProgram } from './classic/foreign-program';
import { complaintsAbout } from './mapped/complaints';
import { isOxlint, normalizeTree } from './oxlint';
import { parserHandoffOf } from './parser-handoff';
import { toCompilerPath } from './paths';
import { isScript } from './project/default-config';
import { rootDirectoryOf } from './project/root-directory';
import { type EngineOptions, requestedEngine } from './service/choose-engine';
import { TypeService } from './service/type-service';
import type { TypeSource } from './service/type-source';
import type { Types } from './types';
import { typesByMap, typesByPosition, typesOfText, typesOfWholeFile } from './types-of-file';

/**
 * The part of a rule's context that `getTypes` reads.
 *
 * @example
 * const fileOf = (context: TypedContext) => getTypes(context).fileName;
 */
export type TypedContext = Pick<
  TSESLint.RuleContext<string, readonly unknown[]>,
  'cwd' | 'filename' | 'languageOptions' | 'sourceCode'
>;

const typesByFile = new WeakMap<object, Types>();

/**
 * The types of the file that a rule is linting: from the engine that the parser's options choose, or
 * from another parser's program. All rules get the same object, and so share its answers.
 *
 * @example
 * function create(context: TypedContext): TSESLint.RuleListener {
 *   const types = getTypes(context);
 *   return { AwaitExpression: ({ argument }) => console.log(types.typeOf(argument).text) };
 * }
 */
export function getTypes(context: TypedContext): Types {
  let types = typesByFile.get(context.sourceCode);
  if (!types) {
    typesByFile.set(context.sourceCode, (types = openTypes(context)));
    for (const note of complaintsAbout(types).direct) TypeService.current.leftUnchecked(note);
  }
  return types;
}

/** The types of the file, if some rule has asked for them. */
export function openedTypes({ sourceCode }: TypedContext): Types | undefined {
  return typesByFile.get(sourceCode);
}

function openTypes(context: TypedContext): Types {
  normalizeTree(context);
  const { sourceCode } = context;
  const fileName = toCompilerPath(path.resolve(context.cwd, context.filename));
  const { parserOptions: options = {} }: { parserOptions?: EngineOptions } =
    context.languageOptions;
  let root: string | undefined;
  const file = {
    sourceCode,
    fileName,
    rootDirectory: (): string => (root ??= rootDirectoryOf(fileName, options)),
  };

  const handoff = parserHandoffOf(sourceCode);
  const source = handoff?.source;
  if (source?.isWholeOf(sourceCode.text) === true) return typesOfText(source, file);
  const whole = source && typesOfWholeFile(source.ofWholeFile(sourceCode.text), file);
  if (whole) return whole;

  // Another parser's program, or ours for the script that such a parser has made of the file.
  const services: Partial<ParserServices> = sourceCode.parserServices ?? {};
  const { program, esTreeNodeToTSNodeMap: nodes } = services;
  if (program && nodes) {
    const isOurs = source !== undefined && handoff?.hasForeignProgram !== true;
    return typesByMap(checkerOfProgram(isOurs ? source.shared().program : program), nodes, file);
  }
  if (!handoff) TypeService.current.beforeFile(fileName);
  if (isOxlint(context)) {
    const linted = { fileName, text: sourceCode.text, preferred: [] };
    const own = TypeService.current.sourceFor(linted, 'auto');
    // It cuts the scripts out of a component.
    return typesByPosition(isScript(fileName) ? own.program() : own.classicProgram(), file);
  }
  return typesOfText(sourceWithoutParser(fileName, sourceCode.text, options), file);
}

/** For a parser that knows nothing of types. */
function sourceWithoutParser(fileName: string, text: string, options: EngineOptions): TypeSource {
  const service = TypeService.current;
  const engine = requestedEngine(options) ?? service.options.engine;
  const directory = path.dirname(fileName);
  const hasTypeScript7 = (): boolean =>
    service.installed.native(directory) !== undefined ||
    service.installed.complaintAboutNative(directory) !== undefined;
  if (engine === undefined && !hasTypeScript7()) {
    throw new VeritypeError(
      'This rule needs types, but the parser gave no program and TypeScript 7.1 or later is not installed. Extend `veritype.configs.recommendedTypeChecked`, or set `parserOptions.projectService` to true.',
    );
  }
  return service.sourceFor({ fileName, text, preferred: [] }, engine ?? 'auto');
}
