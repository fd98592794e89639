// An import resolver for `eslint-plugin-import` and `-import-x`, which load it by its path.
import { preferredEngine, toCompilerPath, workspaceFor } from '@veritype/type-utils/internal';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';

export const interfaceVersion = 2;

const resolvers = new Map<string | undefined, ReturnType<typeof createTypeScriptImportResolver>>();

/** Resolves an import with the `paths` of the importing file's own tsconfig, wherever ESLint runs. */
export function resolve(
  specifier: string,
  importer: string,
): { found: boolean; path?: string | null } {
  const fileName = toCompilerPath(importer);
  const project = fileName.includes('/node_modules/')
    ? undefined
    : workspaceFor(fileName, preferredEngine(fileName)).configOf(fileName)?.path;
  let resolver = resolvers.get(project);
  if (!resolver) resolvers.set(project, (resolver = createTypeScriptImportResolver({ project })));
  return resolver.resolve(specifier, importer);
}
