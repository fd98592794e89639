// An import resolver for `eslint-plugin-import` and `-import-x`, which load it by its path.
import { toCompilerPath, TypeService } from '@veritype/type-utils/internal';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';

export const interfaceVersion = 2;

/** Resolves an import with the `paths` of the importing file's own tsconfig, wherever ESLint runs. */
export function resolve(
  specifier: string,
  importer: string,
): { found: boolean; path?: string | null } {
  const fileName = toCompilerPath(importer);
  const service = TypeService.current;
  const project = fileName.includes('/node_modules/')
    ? undefined
    : service.workspaceForOptions(fileName).configOf(fileName)?.path;
  const resolver = service.lookUps.get(`import resolver ${project ?? ''}`, () =>
    createTypeScriptImportResolver({ project }),
  );
  return resolver.resolve(specifier, importer);
}
