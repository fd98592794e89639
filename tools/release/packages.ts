import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';

/** The folder of each package that is published. */
export function packageDirectories(): string[] {
  const parent = path.join(REPOSITORY, 'packages');
  return fs
    .readdirSync(parent)
    .sort()
    .map((name) => path.join(parent, name))
    .filter((directory) => fs.existsSync(path.join(directory, 'package.json')));
}
