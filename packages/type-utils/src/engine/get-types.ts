import path from 'node:path';

import type { ParserServices, TSESLint, TSESTree } from '@typescript-eslint/utils';

import { VeritypeError } from '../errors';
import { checkerOfProgram } from './classic/foreign-program';
import type { EngineName, NodeHandle, OpenFile } from './driver';
import type { Checker } from './model/checker';
import { findNative } from './native/find';
import { findByPosition } from './node-finder';
import {
  type EngineOptions,
  engineOverride,
  requestedEngine,
  workspaceFor,
} from './project/choose-engine';
import { rootDirectoryOf } from './project/root-directory';
import { toCompilerPath } from './source-text';
import { type LintedFile, Types } from './types';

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
 * The types of the file that a rule is linting: from the parser's program if there is one, and else
 * from TypeScript 7. All rules get the same object, and so share its answers.
 *
 * @example
 * function create(context: TypedContext): TSESLint.RuleListener {
 *   const types = getTypes(context);
 *   return { AwaitExpression: ({ argument }) => console.log(types.typeOf(argument).text) };
 * }
 */
export function getTypes(context: TypedContext): Types {
  let types = typesByFile.get(context.sourceCode);
  if (!types) typesByFile.set(context.sourceCode, (types = openTypes(context)));
  return types;
}

function openTypes(context: TypedContext): Types {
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

  const services: Partial<ParserServices> = sourceCode.parserServices ?? {};
  const { program, esTreeNodeToTSNodeMap: nodes } = services;
  if (program && nodes) {
    const checker = checkerOfProgram(program);
    const { driver } = checker.registry;
    // Our parser makes its map only for other plugins, at the cost of parsing the file again.
    const opened = 'isLazy' in nodes ? driver.openFile(fileName) : undefined;
    if (opened) return typesByPosition(checker, opened, file);
    const find = (node: TSESTree.Node): NodeHandle => nodes.get(node);
    return new Types(checker, {
      ...file,
      find,
      questions: driver,
      nodeAt: (node: NodeHandle) => node,
    });
  }

  const workspace = workspaceFor(fileName, engineWithoutProgram(fileName, options));
  const { checker } = workspace.programFor(fileName, sourceCode.text);
  const opened = checker.registry.driver.openFile(fileName);
  if (!opened) {
    throw new VeritypeError(
      `TypeScript cannot read ${fileName}. Turn the typed rules off for it with \`veritype.configs.disableTypeChecked\`.`,
    );
  }
  return typesByPosition(checker, opened, file);
}

function typesByPosition(
  checker: Checker,
  { tree, questions }: OpenFile<unknown>,
  file: Pick<LintedFile, 'fileName' | 'rootDirectory' | 'sourceCode'>,
): Types {
  const find = findByPosition(tree, checker.registry.vocabulary);
  return new Types(checker, { ...file, find, questions, nodeAt: (place) => tree.nodeAt(place) });
}

function engineWithoutProgram(fileName: string, options: EngineOptions): EngineName {
  const engine = requestedEngine(fileName, options) ?? engineOverride();
  if (engine) return engine;
  if (findNative(path.dirname(fileName))) return 'native';
  throw new VeritypeError(
    'This rule needs types, but the parser gave no program and TypeScript 7.1 or later is not installed. Extend `veritype.configs.recommendedTypeChecked`, or set `parserOptions.projectService` to true.',
  );
}
