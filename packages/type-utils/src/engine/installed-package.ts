import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';

import { ancestorsOf } from './paths';

export interface InstalledPackage {
  readonly name: string;
  readonly directory: string;
  readonly major: number;
  readonly minor: number;
  readonly version: string;
}

/** Whether Yarn Plug'n'Play resolves packages, so that there is no `node_modules` to look in. */
export function isPlugAndPlay(): boolean {
  return process.versions.pnp !== undefined;
}

/** The package that `import name` would load in a directory. */
export function findInstalled(name: string, from: string): InstalledPackage | undefined {
  for (const directory of ancestorsOf(from)) {
    const manifest = manifestIn(directory, name);
    if (manifest === undefined) continue;
    const { version = '0' } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version?: string };
    const [major = 0, minor = 0] = version.split('.').map(Number);
    return { name, directory: fs.realpathSync(path.dirname(manifest)), major, minor, version };
  }
  return undefined;
}

function manifestIn(directory: string, name: string): string | undefined {
  const manifest = path.join(directory, 'node_modules', name, 'package.json');
  if (fs.existsSync(manifest)) return manifest;
  if (!isPlugAndPlay()) return undefined;
  try {
    return createRequire(path.join(directory, 'package.json')).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/** Node's own `require`, even under Jest, whose sandbox cannot load TypeScript 7's ES modules. */
export function requireFrom(directory: string, specifier: string): unknown {
  const filename = path.join(directory, 'package.json');
  // Bun's `Module` cannot be used by hand.
  if (process.versions.bun !== undefined) return createRequire(filename)(specifier);
  const paths = [...ancestorsOf(directory)].map((each) => path.join(each, 'node_modules'));
  const requester: Module = Object.assign(new Module(filename), { filename, paths });
  return requester.require(specifier);
}
