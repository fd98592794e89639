import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';
import { mustRun } from '../run';

/** The `node_modules` of a contender that is no dependency of ours, fetched on first use. */
export function fetchedTool(folder: string, wanted: readonly string[]): string {
  const directory = path.join(REPOSITORY, '.corpus', folder);
  const packages = path.join(directory, 'node_modules');
  if (!fs.existsSync(path.join(packages, '.package-lock.json'))) {
    fs.mkdirSync(directory, { recursive: true });
    fs.writeFileSync(path.join(directory, 'package.json'), '{ "private": true }\n');
    mustRun(directory, ['npm', 'install', '--ignore-scripts', '--save-exact', ...wanted]);
  }
  return packages;
}
