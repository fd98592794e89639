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

export function isWithin(directory: string, target: string): boolean {
  const relative = path.relative(directory, target);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** A path as reports spell it: relative, with forward slashes. */
export function relativePath(file: string, from: string = process.cwd()): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}
