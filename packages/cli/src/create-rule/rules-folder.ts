import fs from 'node:fs';
import path from 'node:path';

import { directoriesUpFrom, findUp } from '../paths';

const DEFAULT_FOLDER = 'tools/eslint-rules';

export const DIRECTORY_FLAG = {
  value: 'FOLDER',
  help: `The folder of the rules (default: ${DEFAULT_FOLDER})`,
} as const;

/** The folder that is named, else the repository's nearest one, else a new one for this package. */
export function rulesFolder(named: string | undefined): string {
  if (named !== undefined) return path.resolve(named);
  for (const directory of directoriesUpFrom(process.cwd())) {
    const folder = path.join(directory, DEFAULT_FOLDER);
    if (fs.existsSync(folder)) return folder;
    if (fs.existsSync(path.join(directory, '.git'))) break;
  }
  return path.resolve(path.dirname(findUp(process.cwd(), ['package.json']) ?? '.'), DEFAULT_FOLDER);
}
