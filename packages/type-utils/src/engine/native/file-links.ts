import type * as Api from '@typescript/native/sync';

import type { FileLinks } from '../compiler';
import { specifiersOf, UNKNOWN_LINKS } from '../file-links';
import type { NativeDriver } from './driver';
import type { NativeModule } from './load';

/** The trees of this many files travel in one response. */
const BATCH_SIZE = 50;

interface OpenProject {
  readonly module: NativeModule;
  readonly api: Api.API;
  readonly project: Api.Project;
  readonly driver: NativeDriver;
}

export function linksOf(open: OpenProject, fileNames: readonly string[]): Map<string, FileLinks> {
  const links = new Map<string, FileLinks>();
  function* read(fileName: string): Api.APIRequestGenerator<void> {
    links.set(fileName, yield* linksOfFile(open, fileName));
  }
  for (let start = 0; start < fileNames.length; start += BATCH_SIZE) {
    open.api.batch(...fileNames.slice(start, start + BATCH_SIZE).map(read));
  }
  return links;
}

function* linksOfFile(
  { module, project: { program, checker }, driver }: OpenProject,
  fileName: string,
): Api.APIRequestGenerator<FileLinks> {
  const { SyntaxKind } = module.ast;
  const metadata = yield* program.getSourceFileMetadata.gen(fileName);
  const file =
    metadata?.isDefaultLibrary === true ? undefined : yield* program.getSourceFile.gen(fileName);
  if (!file) return UNKNOWN_LINKS;
  const isModule =
    file.externalModuleIndicator !== undefined ||
    file.commonJsModuleIndicator !== undefined ||
    fileName.endsWith('.json');
  const modules =
    file.imports.length === 0 ? [] : yield* checker.getSymbolAtLocation.gen(file.imports);
  const targets = file.imports.map((specifier, index): string | null | undefined => {
    const symbol = modules[index];
    // An inline `require('./a')` has no symbol.
    if (!symbol)
      return program.getResolvedModuleFromModuleSpecifier(specifier as never)?.resolvedFileName;
    const source = symbol.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile);
    return source ? driver.fileOfDeclaration(source) : null;
  });
  const augmented = file.moduleAugmentations.filter(
    ({ kind }) => kind === SyntaxKind.StringLiteral,
  );
  return {
    imports: targets.filter((target) => typeof target === 'string'),
    specifiers: specifiersOf(file, [...file.imports, ...augmented]),
    hasUnresolved: targets.includes(undefined),
    isGlobal:
      !isModule ||
      file.moduleAugmentations.length > 0 ||
      (file.isDeclarationFile &&
        file.statements.some(({ kind }) => kind === SyntaxKind.NamespaceExportDeclaration)),
    format: metadata?.impliedNodeFormat,
  };
}
