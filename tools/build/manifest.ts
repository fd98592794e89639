import fs from 'node:fs';
import path from 'node:path';

export const REPOSITORY = path.resolve(__dirname, '../..');

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly bin?: Readonly<Record<string, string>>;
  readonly exports?: Readonly<Record<string, string | { readonly default: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8')) as Manifest;
}

/** The names of the modules that `exports` and `bin` point at: `index` for `./dist/index.js`. */
export function entryNames({ exports = {}, bin = {} }: Manifest): string[] {
  const exported = Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? [] : [target.default],
  );
  return [...exported, ...Object.values(bin)].map((file) =>
    file.replace(/^(\.\/)?dist\/|\.js$/g, ''),
  );
}
