import path from 'node:path';

import { build, type Plugin } from 'esbuild';

import { assignFields } from './assign-fields';
import { inlineNodeTypes } from './inline-node-types';
import { lazyRules } from './lazy-rules';
import { LIBRARY, LIBRARY_ENTRIES, libraryEntry, writeLibraryEntries } from './library';
import { entryNames, readManifest, REPOSITORY } from './manifest';
import { parserStack } from './parser-stack';
import { pluginOf } from './patch';
import { splitModules } from './split-modules';

/**
 * Bundles each entry of a package, with whatever it imports but does not depend on. That takes in
 * the typescript-eslint parser stack, which npm refuses to install beside TypeScript 7.
 *
 * @returns The files that went into the bundles.
 */
export async function bundle(directory: string): Promise<string[]> {
  const manifest = readManifest(directory);
  const library = manifest.name === '@veritype/type-utils';
  const names = entryNames(manifest).filter((name) => !(library && LIBRARY_ENTRIES.includes(name)));
  const sourceOf = (name: string): string => path.join(directory, 'src', `${name}.ts`);
  const entries = names.map(sourceOf);
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  const rules = manifest.name === '@veritype/eslint-plugin' ? lazyRules(directory) : undefined;
  const folder = path.basename(directory);
  const split = splitModules(directory);
  const patches = [
    ...split.patches,
    ...(rules ? [rules.patch] : []),
    assignFields,
    inlineNodeTypes,
    ...parserStack(folder),
  ];
  const { metafile } = await build({
    absWorkingDir: REPOSITORY,
    entryPoints: [
      ...names.map((name) => ({ in: sourceOf(name), out: name })),
      ...(library ? [{ in: LIBRARY, out: LIBRARY }] : []),
      ...(rules?.entries ?? []),
      ...split.entries,
    ],
    outdir: path.join(directory, 'dist'),
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    // Our packages are linked by name here, not by the `paths` that lead to their source.
    tsconfigRaw: { compilerOptions: { strict: true } },
    external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }),
    plugins: [
      libraryEntry(directory),
      ...patches.map((patch) => pluginOf(patch, folder)),
      sharedEntries(entries),
    ],
    define: { 'import.meta.url': 'importMetaUrl' },
    inject: [path.join(__dirname, 'shims/import-meta.mjs')],
    metafile: true,
    logLevel: 'warning',
  });
  if (library) await writeLibraryEntries(directory);
  return Object.keys(metafile.inputs).map((input) => path.resolve(REPOSITORY, input));
}

/** An entry that imports another must share its state, not hold a copy of it. */
function sharedEntries(entries: readonly string[]): Plugin {
  return {
    name: 'shared-entries',
    setup(builder) {
      builder.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, kind }) => {
        const target = `${path.resolve(resolveDir, specifier)}.ts`;
        if (kind === 'entry-point' || !entries.includes(target)) return undefined;
        return { path: `./${path.basename(target, '.ts')}.js`, external: true };
      });
    },
  };
}
