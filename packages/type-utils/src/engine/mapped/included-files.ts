import path from 'node:path';

import type * as Glob from 'tinyglobby';

import type { ProjectConfig } from '../compiler';
import { toCompilerPath } from '../paths';

const ALWAYS_EXCLUDED = ['node_modules', 'bower_components', 'jspm_packages'];

/** The files with other extensions than a compiler's that a tsconfig's `include` takes in. */
export function includedFiles(
  { path: tsconfig = '', raw = {}, options }: ProjectConfig,
  extensions: readonly string[],
): string[] {
  const cwd = path.dirname(tsconfig);
  const outputs = [options.outDir, options.declarationDir];
  const { files, include = files ? [] : ['**/*'], exclude = outputs } = raw;
  // eslint-disable-next-line @veritype/no-require-imports -- only a project with a framework needs it
  const { globSync } = require('tinyglobby') as typeof Glob;
  const ignore = patternsOf(exclude, cwd).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const patterns = patternsOf(include, cwd).flatMap((pattern) => {
    const name = path.posix.basename(pattern);
    const isFolder = !/[.*?]/.test(name) || /^\.\.?$/.test(name);
    const whole = isFolder ? path.posix.join(pattern, '**/*') : pattern;
    if (whole.endsWith('*')) return extensions.map((extension) => whole + extension);
    return extensions.some((extension) => whole.endsWith(extension)) ? whole : [];
  });
  if (patterns.length === 0) return [];
  const packages = ALWAYS_EXCLUDED.flatMap((name) => [
    `**/${name}/**`,
    ...patterns.flatMap((each) => /^(?:\.\.\/)+/.exec(each)?.[0].concat(`**/${name}/**`) ?? []),
  ]);
  return globSync(patterns, {
    cwd,
    absolute: true,
    expandDirectories: false,
    ignore: [...ignore, ...new Set(packages)],
  })
    .map((fileName) => toCompilerPath(fileName))
    .sort();
}

/** Relative to the folder, and with only `*` and `?` as wildcards, as in a tsconfig. */
function patternsOf(list: unknown, folder: string): string[] {
  return (Array.isArray(list) ? list : [])
    .filter((each) => typeof each === 'string')
    .map((each) => path.relative(folder, path.resolve(folder, each.replace('${configDir}', '.'))))
    .map((each) => each.replaceAll(path.sep, '/').replace(/[()[\]{}!+@|]/g, '\\$&') || '.');
}
