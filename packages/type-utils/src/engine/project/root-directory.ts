import fs from 'node:fs';
import path from 'node:path';

import { ancestorsOf } from '../paths';
import type { EngineOptions } from '../service/choose-engine';

const CONFIG_FILES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((end) => `eslint.config.${end}`);

/** `tsconfigRootDir`: by default the folder of the ESLint config, and else the current one. */
export function rootDirectoryOf(fileName: string, options: EngineOptions): string {
  if (options.tsconfigRootDir !== undefined) return path.resolve(options.tsconfigRootDir);
  for (const directory of ancestorsOf(path.dirname(fileName))) {
    if (CONFIG_FILES.some((name) => fs.existsSync(path.join(directory, name)))) return directory;
  }
  return process.cwd();
}
