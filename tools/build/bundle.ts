import fs from 'node:fs';
import path from 'node:path';

import { build, type Plugin } from 'esbuild';

import { assignFields } from './assign-fields';
import { inlineNodeTypes } from './inline-node-types';
import { lazyRules } from './lazy-rules';
import { LIBRARY, LIBRARY_ENTRIES, libraryEntry, writeLibraryEntries } from './library';
import { entryNames, readManifest, REPOSITORY } from './manifest';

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
  const { metafile } = await build({
    absWorkingDir: REPOSITORY,
    entryPoints: [
      ...names.map((name) => ({ in: sourceOf(name), out: name })),
      ...(library ? [{ in: LIBRARY, out: LIBRARY }] : []),
      ...(rules?.entries ?? []),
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
      ...(rules ? [rules.plugin] : []),
      assignFields,
      inlineNodeTypes,
      sharedEntries(entries),
      parserStack(manifest.name),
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

function parserStack(packageName: string): Plugin {
  const shim = (name: string): { path: string } => ({ path: path.join(__dirname, 'shims', name) });
  return {
    name: 'parser-stack',
    setup(builder) {
      builder.onResolve({ filter: /^typescript(\/lib\/tsserverlibrary)?$/ }, () =>
        shim('typescript.cjs'),
      );
      // The tester names its default parser through a constant, where esbuild cannot see it.
      builder.onLoad({ filter: /rule-tester[\\/]dist[\\/]RuleTester\.js$/ }, ({ path: file }) => ({
        contents: fs
          .readFileSync(file, 'utf8')
          .replace('require(TYPESCRIPT_ESLINT_PARSER)', 'require("@typescript-eslint/parser")'),
      }));
      // The stack's own experimental back ends, which we never select.
      builder.onResolve({ filter: /^(@typescript\/native|tsrs)(\/|$)/ }, () => ({
        external: true,
      }));
      builder.onResolve({ filter: /^@typescript-eslint\/utils$/ }, ({ importer }) => {
        if (packageName !== '@veritype/type-utils') {
          return { path: '@veritype/type-utils/eslint', external: true };
        }
        return path.basename(importer) === 'eslint.ts'
          ? shim('lazy-utils.cjs')
          : { path: './eslint.js', external: true };
      });
      builder.onResolve({ filter: /^@typescript-eslint\/parser$/ }, () =>
        packageName === '@veritype/parser'
          ? undefined
          : { path: '@veritype/parser', external: true },
      );
    },
  };
}
