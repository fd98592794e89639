// The ways to join ESLint's tree of a file to a program.
import type { ParserServices } from '@typescript-eslint/utils';

import { VeritypeError } from '../errors';
import type { Program } from './compiler';
import type { NodeHandle } from './driver';
import { FRAMEWORKS } from './mapped/frameworks';
import type { MappedFile } from './mapped/mapped-files';
import { findThroughMap } from './mapped/mapped-finder';
import type { Checker } from './model/checker';
import { findByPosition, insisting } from './node-finder';
import { isScript } from './project/default-config';
import { TypeService } from './service/type-service';
import type { TypeSource } from './service/type-source';
import { type LintedFile, Types } from './types';

type FileFacts = Pick<LintedFile, 'fileName' | 'rootDirectory' | 'sourceCode'>;

export function typesOfText(source: TypeSource, file: FileFacts): Types {
  if (isScript(file.fileName)) return typesByPosition(source.program(), file);
  return typesOfWholeFile(source, file) ?? typesByPosition(source.classicProgram(), file);
}

/** For a file that its framework's parser read, if the project's program can hold it as written. */
export function typesOfWholeFile(source: TypeSource, file: FileFacts): Types | undefined {
  const { fileName } = file;
  if (isScript(fileName)) {
    const scripts = FRAMEWORKS.find((each) => each.scripts?.fileName.test(fileName))?.scripts;
    const isTyped = scripts && source.program().checker.global(scripts.global, 'Value');
    return isTyped && typesByPosition(source.program(), file);
  }
  if (!TypeService.current.canRead(fileName, source.preferred)) return undefined;
  const { registry } = source.program().checker;
  const mapped = registry.mappedFileNamed(fileName);
  if (mapped) return typesByPosition(source.program(), file, mapped);
  for (const note of registry.mapped.complaints) TypeService.current.leftUnchecked(note);
  return undefined;
}

export function typesByMap(
  checker: Checker,
  nodes: ParserServices['esTreeNodeToTSNodeMap'],
  file: FileFacts,
): Types {
  return new Types(checker, {
    ...file,
    find: (node): NodeHandle => nodes.get(node),
    questions: checker.registry.driver,
    nodeAt: (node: NodeHandle) => node,
  });
}

export function typesByPosition({ checker }: Program, file: FileFacts, mapped?: MappedFile): Types {
  const opened = checker.registry.driver.openFile(mapped?.compilerName ?? file.fileName);
  if (!opened) {
    throw new VeritypeError(
      `TypeScript cannot read ${file.fileName}. Turn the typed rules off for it with \`veritype.configs.disableTypeChecked\`.`,
    );
  }
  const { tree, questions } = opened;
  const { vocabulary } = checker.registry;
  const find = mapped
    ? findThroughMap(tree, mapped.offsets(), vocabulary)
    : findByPosition(tree, vocabulary);
  // A framework's tool may leave out some of a component's code.
  const insists =
    TypeService.current.options.throwsOnUnmatchedNode === true && isScript(file.fileName);
  return new Types(checker, {
    ...file,
    find: insists ? insisting(find) : find,
    questions,
    nodeAt: (place) => tree.nodeAt(place),
  });
}
