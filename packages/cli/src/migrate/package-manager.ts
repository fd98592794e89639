import fs from 'node:fs';
import path from 'node:path';

import { CommandError } from '../command-error';
import { JsonFile } from '../json-file';
import { directoriesUpFrom, findUp } from '../paths';

export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

export interface PackageManager {
  readonly name: ManagerName;
  /** Where it reads overrides: the root of the workspace, or else the project's folder. */
  readonly root: string;
  /** As the project pins it or was last installed with. */
  readonly version: readonly [major: number, minor: number] | undefined;
}

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

/** npm's is last, since a stray one is often left beside another manager's. */
const TRACES: readonly (readonly [string, ManagerName])[] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  [PNPM_WORKSPACE, 'pnpm'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
];

/** The package.json of the project that a folder is in. */
export function nearestManifest(directory: string): string {
  const file = findUp(directory, ['package.json']);
  if (file !== undefined) return file;
  throw new CommandError('There is no package.json here or above. Run the command in a project.');
}

export function packageManagerOf(directory: string): PackageManager {
  const project = path.dirname(findUp(directory, ['package.json']) ?? path.join(directory, '_'));
  const root = traceIn(project) ? project : (workspaceRootOf(project) ?? project);
  const pinned = /^(npm|pnpm|yarn|bun)@(.*)/.exec(String(manifestField(root, 'packageManager')));
  const name = (pinned?.[1] as ManagerName | undefined) ?? traceIn(root) ?? 'npm';
  const numbers = /^(\d+)\.(\d+)/.exec(pinned?.[2] ?? installedVersion(name, root) ?? '');
  return { name, root, version: numbers ? [Number(numbers[1]), Number(numbers[2])] : undefined };
}

export function installCommand({ name }: PackageManager): string {
  return `${name} install`;
}

export function removeCommand({ name }: PackageManager, packages: readonly string[]): string {
  return `${name} ${name === 'npm' ? 'uninstall' : 'remove'} ${packages.join(' ')}`;
}

/** How the project's own `veritype` is run. */
export function veritypeCommand({ name }: PackageManager): string {
  return `${{ npm: 'npx', pnpm: 'pnpm', yarn: 'yarn', bun: 'bunx' }[name]} veritype`;
}

/** The one of a manifest's lists that has a dependency. */
export function dependencyFieldOf(manifest: JsonFile, name: string): string | undefined {
  return ['dependencies', 'devDependencies', 'optionalDependencies'].find(
    (field) => manifest.get(field, name) !== undefined,
  );
}

export function specOf(manifest: JsonFile, name: string): string | undefined {
  const field = dependencyFieldOf(manifest, name);
  return field === undefined ? undefined : String(manifest.get(field, name));
}

function traceIn(directory: string): ManagerName | undefined {
  return TRACES.find(([file]) => fs.existsSync(path.join(directory, file)))?.[1];
}

function workspaceRootOf(project: string): string | undefined {
  return directoriesUpFrom(project).find(
    (each) =>
      fs.existsSync(path.join(each, PNPM_WORKSPACE)) ||
      manifestField(each, 'workspaces') !== undefined,
  );
}

function manifestField(directory: string, field: string): unknown {
  const file = path.join(directory, 'package.json');
  return fs.existsSync(file) ? new JsonFile(file).get(field) : undefined;
}

function installedVersion(name: ManagerName, root: string): string | undefined {
  const read = (file: string): string =>
    fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '';
  if (name === 'yarn') return read('yarn.lock').includes('__metadata:') ? '2.0' : '1.0';
  return name === 'pnpm'
    ? /packageManager"?: "?pnpm@([\d.]+)/.exec(read('node_modules/.modules.yaml'))?.[1]
    : undefined;
}
