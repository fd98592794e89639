import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

import { VeritypeError } from '@veritype/type-utils';

const ESLINT_CONFIG = /[\\/]eslint[^\\/]*\.config\.[cm]?[jt]s(\?.*)?$/;

/** The nearest such folder in the repository. Editors and Nx run ESLint from all over it. */
export function findRulesFolder(directory: string): string | undefined {
  for (let base = callingConfigDirectory() ?? process.cwd(); ; base = path.dirname(base)) {
    const folder = path.resolve(base, directory);
    if (fs.existsSync(folder)) {
      if (fs.statSync(folder).isDirectory()) return folder;
      throw new VeritypeError(`${folder} is a file. Give \`workspaceRules\` the rules' folder.`);
    }
    if (path.dirname(base) === base || fs.existsSync(path.join(base, '.git'))) return undefined;
  }
}

function callingConfigDirectory(): string | undefined {
  const prepareStackTrace = Reflect.get(Error, 'prepareStackTrace') as unknown;
  Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName() ?? '');
  const callers = new Error().stack as unknown as string[];
  Object.assign(Error, { prepareStackTrace });
  const config = callers.find((file) => ESLINT_CONFIG.test(file));
  if (config === undefined) return undefined;
  return path.dirname(config.startsWith('file:') ? fileURLToPath(config) : config);
}
