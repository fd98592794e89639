import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { npmPack, packageDirectories, standInDirectories } from '../release/packages';
import { mustRun } from '../run';

export { mustRun, run } from '../run';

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

/** The tarballs of the packages as they were last built. */
export function tarballs(): string[] {
  packed ??= npmPack([...packageDirectories(), ...standInDirectories()], scratchDirectory());
  return packed;
}

/** With no packages, it installs what the manifest says. No flag here changes what npm resolves. */
export function npmInstall(directory: string, packages: readonly string[] = []): void {
  const quick = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  mustRun(directory, ['npm', 'install', '--save-dev', ...quick, ...packages]);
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
    npmInstall(installation, [...tarballs(), ...packages]);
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
