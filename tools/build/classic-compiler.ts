import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from './manifest';

const COMPILER = path.join(REPOSITORY, 'node_modules/typescript');
const NEEDED = /^(typescript\.js|lib\..*d\.ts)$/;

/**
 * Ships TypeScript 6 for projects that have no classic compiler. As a dependency it would bring a
 * `tsc` command, which npm links in place of the project's own.
 *
 * @returns The copied files.
 */
export function copyClassicCompiler(dist: string): string[] {
  const libraries = fs.readdirSync(path.join(COMPILER, 'lib')).filter((name) => NEEDED.test(name));
  return ['ThirdPartyNoticeText.txt', ...libraries.map((name) => `lib/${name}`)].map((name) => {
    fs.cpSync(path.join(COMPILER, name), path.join(dist, 'vendor/typescript', name));
    return path.join(COMPILER, name);
  });
}
