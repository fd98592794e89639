import path from 'node:path';

import type { TsConfigJsonResolved } from 'get-tsconfig';

import { isWithin, statOf } from '../paths';
import { Listings } from './listings';

const WILDCARD = /[*?]/;

/**
 * The folders in which a new file could join a tsconfig, with those of its `include` that are missing.
 * There may be too many, since only an `exclude` that names a folder outright is heeded.
 */
export function includedFolders(tsconfig: string, config: TsConfigJsonResolved): string[] {
  const resolve = (pattern: string): string => path.resolve(path.dirname(tsconfig), pattern);
  const { files, include = files ? [] : ['**/*'], exclude = [] } = config;
  const excluded = exclude.map((pattern) => resolve(pattern.replace(/\/\*\*(\/\*)?$/, '')));
  const listings = new Listings();
  const folders: string[] = [];

  /** @param outer The real paths of the folders around it, since links can form a loop. */
  const walk = (
    folder: string,
    depth: number,
    named: readonly string[],
    outer: readonly string[],
  ): void => {
    if (excluded.some((each) => isWithin(each, folder))) return;
    folders.push(folder);
    if (depth === 0 || statOf(folder)?.isDirectory() !== true) return;
    const real = listings.realPathOf(folder);
    if (outer.includes(real)) return;
    for (const entry of listings.entriesOf(folder) ?? []) {
      // A wildcard passes over these, unless the pattern spells them out.
      const isHidden = entry.name.startsWith('.') && !named.some((each) => each.startsWith('.'));
      const isPackages = entry.name === 'node_modules' && !named.includes(entry.name);
      const inner = path.join(folder, entry.name);
      if (entry.isFile() || isHidden || isPackages || statOf(inner)?.isDirectory() !== true)
        continue;
      walk(inner, depth - 1, named, [...outer, real]);
    }
  };

  for (const pattern of include.map(resolve)) {
    const segments = pattern.split(path.sep);
    const first = segments.findIndex((segment) => WILDCARD.test(segment));
    if (first === -1) {
      // A file, or a whole folder.
      if (statOf(pattern)?.isDirectory() !== true) folders.push(path.dirname(pattern));
      walk(pattern, Infinity, [], []);
      continue;
    }
    const rest = segments.slice(first);
    const endsInFile = /[.*?]/.test(rest.at(-1) ?? '');
    const depth = rest.includes('**') || !endsInFile ? Infinity : rest.length - 1;
    walk(segments.slice(0, first).join(path.sep) || path.sep, depth, rest, []);
  }
  return folders;
}
