import path from 'node:path';

import type * as Glob from 'tinyglobby';

import type { ProjectConfig } from '../compiler';
import { ancestorsOf, toCompilerPath } from '../paths';

const PACKAGE_FOLDERS = '**/{node_modules,bower_components,jspm_packages}/**';

/** The files with other extensions than a compiler's that a tsconfig's `include` takes in. */
export function includedFiles(
  { path: tsconfig = '', raw = {}, options }: ProjectConfig,
  extensions: readonly string[],
): string[] {
  const folder = path.resolve(tsconfig, '..');
  const outputs = [options.outDir, options.declarationDir];
  const { files, include = files ? [] : ['**/*'], exclude = outputs } = raw;
  const [included, excluded] = [pathsOf(include, folder), pathsOf(exclude, folder)];
  const holdsAll = (directory: string): boolean =>
    included.every((each) => !path.relative(directory, each).startsWith('..'));
  const cwd = [...ancestorsOf(folder)].find(holdsAll) ?? folder;

  const patterns = included.flatMap((each) => {
    const isFolder = each === folder || each === cwd || !/[.*?]/.test(path.basename(each));
    const pattern = globOf(isFolder ? path.join(each, '**/*') : each, cwd);
    if (pattern.endsWith('*')) return extensions.map((extension) => pattern + extension);
    return extensions.some((extension) => pattern.endsWith(extension)) ? pattern : [];
  });
  if (patterns.length === 0) return [];
  const ignore = excluded.flatMap((each) => [globOf(each, cwd), `${globOf(each, cwd)}/**`]);
  // eslint-disable-next-line @veritype/no-require-imports -- only a project with a framework needs it
  const { globSync } = require('tinyglobby') as typeof Glob;
  const search = { cwd, absolute: true, expandDirectories: false };
  return globSync(patterns, { ...search, ignore: [...ignore, PACKAGE_FOLDERS] })
    .map((fileName) => toCompilerPath(fileName))
    .sort();
}

function pathsOf(list: unknown, folder: string): string[] {
  return (Array.isArray(list) ? list : [])
    .filter((each) => typeof each === 'string')
    .map((each) => path.resolve(folder, each.replace('${configDir}', '.')));
}

/** In a tsconfig, only `*` and `?` are wildcards. */
function globOf(pattern: string, cwd: string): string {
  return path
    .relative(cwd, pattern)
    .replaceAll(path.sep, '/')
    .replace(/[()[\]{}!+@|]/g, '\\$&');
}
