import type ts from 'typescript';

import type { FileLinks } from '../compiler';
import { specifiersOf, UNKNOWN_LINKS } from '../file-links';
import type { ClassicModule } from './driver';

/** What the compiler collects about a file, and keeps out of its public types. */
interface CollectedFile extends ts.SourceFile {
  readonly imports?: readonly ts.StringLiteralLike[];
  readonly moduleAugmentations?: readonly ts.Node[];
  readonly commonJsModuleIndicator?: ts.Node;
  readonly jsGlobalAugmentations?: ts.SymbolTable;
}

export function linksOf(module: ClassicModule, program: ts.Program, fileName: string): FileLinks {
  const checker = program.getTypeChecker();
  const file: CollectedFile | undefined = program.getSourceFile(fileName);
  if (!file) return UNKNOWN_LINKS;
  const isModule =
    module.isExternalModule(file) ||
    file.commonJsModuleIndicator !== undefined ||
    fileName.endsWith('.json');
  const modules = (file.imports ?? []).map((specifier) => checker.getSymbolAtLocation(specifier));
  const augmented = file.moduleAugmentations?.filter(module.isStringLiteral) ?? [];
  return {
    imports: modules.flatMap(
      (each) => each?.declarations?.find(module.isSourceFile)?.fileName ?? [],
    ),
    specifiers: specifiersOf(file, [...(file.imports ?? []), ...augmented]),
    hasUnresolved: modules.includes(undefined),
    isGlobal:
      !isModule ||
      Boolean(file.moduleAugmentations?.length) ||
      Boolean(file.jsGlobalAugmentations?.size) ||
      file.statements.some(module.isNamespaceExportDeclaration),
    format: file.impliedNodeFormat,
  };
}
