import fs from 'node:fs';
import path from 'node:path';

import { VeritypeError } from '@veritype/type-utils';
import {
  type EngineOptions,
  toCompilerPath,
  type TypeService,
} from '@veritype/type-utils/internal';
import type * as Glob from 'tinyglobby';

/** The tsconfigs that `parserOptions.project` names, by path or by glob. */
export function namedProjects(
  project: EngineOptions['project'],
  { lookUps }: TypeService,
  root: () => string,
): string[] {
  if (typeof project !== 'string' && !Array.isArray(project)) return [];
  const cwd = root();
  return [project as string | string[]]
    .flat()
    .flatMap((pattern) =>
      lookUps.get(`project ${cwd}\0${pattern}`, () =>
        expand(pattern, cwd).map((name) => toCompilerPath(name)),
      ),
    );
}

function expand(pattern: string, cwd: string): string[] {
  // eslint-disable-next-line @veritype/no-require-imports -- most configs name no project
  const { globSync, isDynamicPattern } = require('tinyglobby') as typeof Glob;
  if (isDynamicPattern(pattern)) {
    return globSync(pattern, { cwd, absolute: true, ignore: '**/node_modules/**' }).sort();
  }
  const target = path.resolve(cwd, pattern);
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (!stats) {
    throw new VeritypeError(
      `\`parserOptions.project\` names ${target}, which does not exist. Correct the path, or remove the option: each file finds its own tsconfig.`,
    );
  }
  return [stats.isDirectory() ? path.join(target, 'tsconfig.json') : target];
}
