import fs from 'node:fs';
import path from 'node:path';

/** The directory itself, then each one above it. */
export function directoriesUpFrom(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...directoriesUpFrom(parent)];
}

/** The nearest entry with one of the names, in the directory or above it. */
export function findUp(directory: string, names: readonly string[]): string | undefined {
  return directoriesUpFrom(directory)
    .flatMap((each) => names.map((name) => path.join(each, name)))
    .find((candidate) => fs.existsSync(candidate));
}

/** The top of the git checkout that holds the current folder, or else that folder. */
export function repositoryRoot(): string {
  const marker = findUp(process.cwd(), ['.git']);
  return marker === undefined ? process.cwd() : path.dirname(marker);
}

/** What is at a path, through links. Undefined if nothing is, or if that cannot be known. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isWithin(directory: string, target: string): boolean {
  const relative = path.relative(directory, target);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** A path as reports spell it: relative, with forward slashes. */
export function relativePath(file: string, from: string = process.cwd()): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}
