import fs from 'node:fs';
import path from 'node:path';

import { Minimatch } from 'minimatch';

import { CommandError, describeError } from '../command-error';
import { directoriesUpFrom, relativePath, statOf } from '../paths';
import type { FileList } from './results';
import type { Target } from './target';

const GLOB_OPTIONS = { dot: true, magicalBraces: true, nonegate: true, nocomment: true };

export interface Ignores {
  directory(directory: string): Promise<boolean>;
  file(file: string): Promise<boolean>;
  /** Who leaves out the files of a folder, for a message. */
  nameIn(directory: string): string;
}

interface Search {
  readonly base: string;
  /** Undefined for a whole folder. */
  readonly glob?: Minimatch;
}

/**
 * The files that `eslint` would lint for the same patterns. ESLint's own search stops at the first
 * file that it cannot read, and at the first folder that has no config.
 */
export async function searchFiles(target: Target, ignores: Ignores): Promise<FileList> {
  const files = new Set<string>();
  const ignored = new Set<string>();
  for (const pattern of target.patterns) {
    const absolute = path.resolve(pattern);
    const stats = statOf(absolute);
    if (stats && !stats.isDirectory()) {
      ((await ignores.file(absolute)) ? ignored : files).add(absolute);
      continue;
    }
    const search = stats ? { base: absolute } : globSearch(absolute);
    const found: string[] = [];
    if (statOf(search.base)?.isDirectory() === true)
      await walk(search.base, search, ignores, found);
    if (found.length === 0 && !target.mayBeEmpty) {
      throw new CommandError(
        `No files to lint in \`${pattern}\`: it matches no source file, or ${ignores.nameIn(search.base)} leaves out all that it does.`,
      );
    }
    for (const file of found) files.add(file);
  }
  return { files: [...files].sort(), ignored: [...ignored].sort() };
}

/** Starts at the deepest folder whose path needs no matching. */
function globSearch(pattern: string): Search {
  const isLiteral = (directory: string): boolean =>
    fs.existsSync(directory) ||
    !new Minimatch(directory.replaceAll(path.sep, '/'), GLOB_OPTIONS).hasMagic();
  const base = directoriesUpFrom(path.dirname(pattern)).find(isLiteral) ?? process.cwd();
  return { base, glob: new Minimatch(relativePath(pattern, base), GLOB_OPTIONS) };
}

async function walk(
  directory: string,
  search: Search,
  ignores: Ignores,
  found: string[],
): Promise<void> {
  for (const entry of entriesOf(directory)) {
    const each = path.join(directory, entry.name);
    if (search.glob?.match(relativePath(each, search.base), entry.isDirectory()) === false)
      continue;
    if (entry.isDirectory()) {
      if (!(await ignores.directory(each))) await walk(each, search, ignores, found);
    } else if (isSource(entry, each) && !(await ignores.file(each))) found.push(each);
  }
}

function entriesOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    throw new CommandError(
      `Cannot look into ${relativePath(directory)}: ${describeError(error)}. Make it readable, or leave it out with \`--ignore-pattern\`.`,
    );
  }
}

/** A link to nowhere, such as an editor's lock file, holds no code. Nor does a pipe or a socket. */
function isSource(entry: fs.Dirent, file: string): boolean {
  return entry.isSymbolicLink() ? statOf(file)?.isFile() === true : entry.isFile();
}
