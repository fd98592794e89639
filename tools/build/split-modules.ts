import { createRequire } from 'node:module';
import path from 'node:path';

import type { Patch } from './patch';

/** Large modules that most runs never load, by the folder of the package that bundles them. */
const SPLIT: Readonly<Record<string, readonly string[]>> = {
  cli: ['yaml'],
  config: ['globals'],
  parser: ['./converter', 'tinyglobby'],
  'type-utils': ['@eslint-community/regexpp', '@typescript-eslint/scope-manager', 'tinyglobby'],
};

interface SplitModules {
  readonly entries: readonly { in: string; out: string }[];
  readonly patches: readonly Patch[];
}

/**
 * Gives each such module a file of its own. V8 scans all of a file that it loads, even code that
 * never runs, at about 25 ms for a megabyte.
 */
export function splitModules(directory: string): SplitModules {
  const folder = path.basename(directory);
  const sources = path.join(directory, 'src');
  const modules = (SPLIT[folder] ?? []).map((specifier) => ({
    specifier,
    in: specifier.startsWith('.')
      ? path.join(sources, `${specifier}.ts`)
      : createRequire(path.join(sources, 'index.ts')).resolve(specifier),
    out: `on-demand-${path.basename(specifier)}`,
  }));
  return {
    entries: modules.map((each) => ({ in: each.in, out: each.out })),
    patches: modules.map(({ specifier, out }) => ({
      name: out,
      neededIn: [folder],
      setup(builder, applied) {
        builder.onResolve({ filter: new RegExp(`^${specifier}$`) }, () => {
          applied();
          return { path: `./${out}.js`, external: true };
        });
      },
    })),
  };
}
