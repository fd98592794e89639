import fs from 'node:fs';
import path from 'node:path';

import { build, type Plugin } from 'esbuild';

/** These entries of type-utils share classes and caches, so one bundle holds the code of all. */
export const LIBRARY_ENTRIES = ['index', 'internal', 'syntax'];
export const LIBRARY = 'library';

/** Makes up the module from which that bundle is built. */
export function libraryEntry(directory: string): Plugin {
  return {
    name: 'library-entry',
    setup(builder) {
      builder.onResolve({ filter: new RegExp(`^${LIBRARY}$`) }, () => ({
        path: LIBRARY,
        namespace: LIBRARY,
      }));
      builder.onLoad({ filter: /./, namespace: LIBRARY }, () => ({
        contents: LIBRARY_ENTRIES.map((name) => `export * from './${name}';`).join('\n'),
        resolveDir: path.join(directory, 'src'),
      }));
    },
  };
}

/**
 * Writes each entry as a list of the bundle's exports. They are plain properties, because esbuild
 * makes a getter of each export, which a rule would pass on every call of a helper.
 */
export async function writeLibraryEntries(directory: string): Promise<void> {
  for (const entry of LIBRARY_ENTRIES) {
    const names = await exportsOf(path.join(directory, 'src', `${entry}.ts`));
    const lines = [
      `'use strict';`,
      `const library = require('./${LIBRARY}.js');`,
      `Object.defineProperty(exports, '__esModule', { value: true });`,
      ...names.map((name) => `exports.${name} = library.${name};`),
    ];
    fs.writeFileSync(path.join(directory, 'dist', `${entry}.js`), `${lines.join('\n')}\n`);
  }
}

async function exportsOf(file: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [file],
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}
