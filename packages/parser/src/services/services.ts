import type { ParserServices, TSESLint } from '@veritype/type-utils/eslint';
import { once, type ParserHandoff, type TypeSource } from '@veritype/type-utils/internal';
import type ts from 'typescript';

import type { FileProject } from '../file-project';
import { lazyObject } from '../lazy';
import { type MappedTree, mapsInto, type NodeMaps } from './node-maps';

/** The checker's methods that the services offer with one of ESLint's nodes as the last argument. */
const NODE_QUESTIONS = [
  'getContextualType',
  'getResolvedSignature',
  'getSymbolAtLocation',
  'getTypeAtLocation',
  'getTypeFromTypeNode',
  'getTypeOfSymbolAtLocation',
] as const;

type Questions = Record<(typeof NODE_QUESTIONS)[number], (...args: unknown[]) => unknown>;

interface ParsedFile {
  readonly project: FileProject;
  readonly options: TSESLint.ParserOptions;
  readonly nodeTypes: ParserHandoff['nodeTypes'];
  /** The tree with the converter's maps. It is given the program's file, if there is a program. */
  nodeMaps(file: ts.SourceFile | undefined): MappedTree;
}

/** The `parserServices` that other plugins expect. Each part is built when a rule first uses it. */
export function servicesFor(parsed: ParsedFile): ParserServices {
  const { project, options, nodeTypes } = parsed;
  const { source, settings } = project;
  const maps = once(() => {
    const file = source?.shared().sourceFile;
    return mapsInto(file, parsed.nodeMaps(file));
  });
  const lazyMap = (name: keyof NodeMaps): object => {
    const get = (node: never): unknown => maps()[name].get(node);
    return { get, has: (node: never) => get(node) !== undefined };
  };
  const program = once(() => (source ? programOf(source) : null));
  const veritype: ParserHandoff = { nodeTypes, settings, source };
  const services: object = {
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    experimentalDecorators: options.experimentalDecorators === true,
    isolatedDeclarations: options.isolatedDeclarations === true,
    esTreeNodeToTSNodeMap: lazyMap('esTreeNodeToTSNodeMap'),
    tsNodeToESTreeNodeMap: lazyMap('tsNodeToESTreeNodeMap'),
    get program() {
      return program();
    },
    ...(source && nodeQuestions(source, maps)),
    veritype,
  };
  return services as ParserServices;
}

/**
 * Many rules take the program and its checker in every file, and use them in few. So while a second
 * compiler has yet to start, they get objects that start it on first use. After that they get the
 * real ones, which they may use as keys of a cache.
 */
function programOf(source: TypeSource): ts.Program {
  const real = (): ts.Program => source.shared().program;
  if (source.hasClassicCompiler()) return real();
  const checker = lazyObject(() => real().getTypeChecker());
  return lazyObject(real, { getTypeChecker: () => checker });
}

function nodeQuestions(source: TypeSource, maps: () => NodeMaps): Questions {
  const ask =
    (name: keyof Questions) =>
    (...args: unknown[]): unknown => {
      const checker = source.shared().program.getTypeChecker() as unknown as Questions;
      const node = maps().esTreeNodeToTSNodeMap.get(args.at(-1) as never);
      return checker[name](...args.slice(0, -1), node);
    };
  return Object.fromEntries(NODE_QUESTIONS.map((name) => [name, ask(name)])) as Questions;
}
