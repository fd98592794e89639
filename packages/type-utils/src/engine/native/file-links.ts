import type * as Api from '@typescript/native/sync';

import type { FileLinks } from '../compiler';
import { specifiersOf, UNKNOWN_LINKS } from '../file-links';
import type { NativeDriver } from './driver';
import type { NativeModule } from './load';

export function linksOf(
  { ast: { SyntaxKind } }: NativeModule,
  { program, checker }: Api.Project,
  driver: NativeDriver,
  fileName: string,
): FileLinks {
  const metadata = program.getSourceFileMetadata(fileName);
  const file = metadata?.isDefaultLibrary === true ? undefined : program.getSourceFile(fileName);
  if (!file) return UNKNOWN_LINKS;
  const isModule =
    file.externalModuleIndicator !== undefined ||
    file.commonJsModuleIndicator !== undefined ||
    fileName.endsWith('.json');
  const modules = file.imports.length === 0 ? [] : checker.getSymbolAtLocation(file.imports);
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
