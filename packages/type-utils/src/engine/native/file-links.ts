import type * as Api from '@typescript/native/sync';

import type { FileLinks } from '../compiler';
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
  if (!file) return { imports: [], isGlobal: true, format: undefined };
  const isModule =
    file.externalModuleIndicator !== undefined ||
    file.commonJsModuleIndicator !== undefined ||
    fileName.endsWith('.json');
  const modules = file.imports.length === 0 ? [] : checker.getSymbolAtLocation(file.imports);
  return {
    imports: modules.flatMap((symbol) => {
      const source = symbol?.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile);
      return source ? driver.fileOfDeclaration(source) : [];
    }),
    isGlobal:
      !isModule ||
      file.moduleAugmentations.length > 0 ||
      (file.isDeclarationFile &&
        file.statements.some(({ kind }) => kind === SyntaxKind.NamespaceExportDeclaration)),
    format: metadata?.impliedNodeFormat,
  };
}
