import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { toCompilerPath } from '@veritype/type-utils/internal';

import type { ProjectSetup } from './test-case';

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  lib: ['esnext', 'dom', 'dom.iterable'],
  jsx: 'preserve',
  types: [],
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
};

let root: string | undefined;

/** The path of an empty file in a temporary project. Cases with the same set-up share one. */
export function scratchFile(name: string, { compilerOptions, files }: ProjectSetup): string {
  const tsconfig = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } });
  const contents = { 'tsconfig.json': tsconfig, ...files, [name]: '' };
  const hash = createHash('sha1').update(JSON.stringify(contents)).digest('hex');
  const directory = path.join((root ??= createRoot()), hash.slice(0, 12));
  if (!fs.existsSync(directory)) {
    for (const [relative, text] of Object.entries(contents)) {
      fs.mkdirSync(path.dirname(path.join(directory, relative)), { recursive: true });
      fs.writeFileSync(path.join(directory, relative), text);
    }
  }
  return toCompilerPath(path.join(directory, name));
}

function createRoot(): string {
  process.once('exit', removeScratchProjects);
  return fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'veritype-test-'));
}

export function removeScratchProjects(): void {
  if (root !== undefined) fs.rmSync(root, { recursive: true, force: true });
  root = undefined;
}
