import fs from 'node:fs';
import path from 'node:path';

import type { TypeScriptVersion } from '../playground/state';

export const COMPILER_FILES: Readonly<Record<TypeScriptVersion, string>> = {
  '6': require.resolve('typescript'),
  '5.9': require.resolve('typescript-5.9'),
};

/** The text of each `lib.*.d.ts` of a compiler, by file name. */
export function librariesOf(version: TypeScriptVersion): Map<string, string> {
  const directory = path.dirname(COMPILER_FILES[version]);
  const names = fs.readdirSync(directory).filter((name) => /^lib\.(.+\.)?d\.ts$/.test(name));
  return new Map(names.map((name) => [name, fs.readFileSync(path.join(directory, name), 'utf8')]));
}
