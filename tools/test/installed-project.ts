import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export const TYPESCRIPT_7 = ['typescript@7.1', 'eslint@10'];
export const TYPESCRIPT_6 = ['typescript@6.0', 'eslint@10'];
export const TYPESCRIPT_5 = ['typescript@5.9', 'eslint@9'];

let scratch: string | undefined;
let packed: string[] | undefined;

/** A new folder outside the checkout, removed when the process ends. */
export function scratchDirectory(files: Files = {}): string {
  if (scratch === undefined) {
    const root = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'veritype-installed-'));
    process.once('exit', () => {
      fs.rmSync(root, { recursive: true, force: true });
    });
    scratch = root;
  }
  const directory = fs.mkdtempSync(path.join(scratch, 'project-'));
  writeFiles(directory, files);
  return directory;
}

export function writeFiles(directory: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), content);
  }
}

/** Runs a command as a user would: without the settings that npm hands to our own scripts. */
export function run(
  cwd: string,
  [command = '', ...parameters]: readonly string[],
  environment: Readonly<Record<string, string>> = {},
): SpawnSyncReturns<string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|workspace))|NODE_OPTIONS|FORCE_COLOR|VERITYPE_|INIT_CWD)/.test(
        name,
      ),
  );
  const PATH = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((entry) => !entry.startsWith(REPOSITORY))
    .join(path.delimiter);
  const env = { ...Object.fromEntries(inherited), PATH, ...environment };
  return spawnSync(command, parameters, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
}

/** Runs a command that must succeed, and gives its output. */
export function mustRun(cwd: string, command: readonly string[]): string {
  const { status, stdout, stderr } = run(cwd, command);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

/** The tarballs of the packages as they were last built. */
export function tarballs(): string[] {
  if (!packed) {
    const destination = scratchDirectory();
    mustRun(REPOSITORY, [
      'npm',
      'pack',
      '--workspace',
      'packages',
      '--pack-destination',
      destination,
    ]);
    packed = fs.readdirSync(destination).map((name) => path.join(destination, name));
  }
  return packed;
}

const installations = new Map<string, string>();

/**
 * A fresh project with our tarballs and the given packages, installed by npm with no flag. Projects
 * that ask for the same packages get copies of one installation.
 */
export function installedProject(packages: readonly string[], files: Files = {}): string {
  const key = packages.join();
  let installation = installations.get(key);
  if (installation === undefined) {
    installation = scratchDirectory({ 'package.json': '{ "name": "app", "private": true }\n' });
    mustRun(installation, ['npm', 'install', '--save-dev', ...tarballs(), ...packages]);
    installations.set(key, installation);
  }
  const directory = scratchDirectory();
  linkTree(installation, directory);
  writeFiles(directory, files);
  return directory;
}

/** Hard links make a copy of `node_modules` cheap. Replace such a file to change it. */
export function linkTree(source: string, target: string): void {
  fs.mkdirSync(target, { recursive: true });
  const canLink = fs.statSync(source).dev === fs.statSync(target).dev;
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (entry.isDirectory()) linkTree(from, to);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    else if (canLink && from.includes('node_modules')) fs.linkSync(from, to);
    else fs.copyFileSync(from, to);
  }
}
