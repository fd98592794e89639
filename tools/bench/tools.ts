import path from 'node:path';

import { REPOSITORY } from '../build/manifest';
import { configFile, type ConfigName } from './sandbox';

/** The names under which results are stored and shown. */
export const LABELS = {
  peer: 'typescript-eslint',
  peerNative: 'typescript-eslint on TypeScript 7 (experimental)',
  native: 'Veritype, native engine',
  classic: 'Veritype, classic engine',
  oxlint: 'oxlint --type-aware',
  rslint: 'rslint',
  compiler: 'tsc 7',
  noRules: 'ESLint with no rules',
  emptyCache: 'veritype, empty cache',
  unchanged: 'veritype, nothing changed',
  edited: 'veritype, one leaf file edited',
  noCache: 'veritype --no-cache',
  newFile: 'veritype, one new file',
  oneFile: 'a file of a package',
  rootFile: 'a file at the root, in no tsconfig',
  fixedFile: 'a file of a package, with --fix',
  oneWorker: 'one worker',
  twoWorkers: '--concurrency 2',
  watch: 'veritype --watch, from saving to the report',
} as const;

export const COMMAND = path.join(REPOSITORY, 'packages/veritype/dist/bin.js');

const installed = (file: string): string => path.join(REPOSITORY, 'node_modules', file);

export const COMPILER_ARGS = [installed('@typescript/native/bin/tsc'), '-p', '.'];
export const COMMAND_ARGS = [COMMAND, '-c', configFile('native'), '-f', 'json', 'src'];

export function eslintArgs(config: ConfigName): string[] {
  return [installed('eslint/bin/eslint.js'), '-c', configFile(config), '-f', 'json', 'src'];
}
