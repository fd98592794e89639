import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';
import { mustRun } from '../run';

/** The folder of each package that is published under Veritype's version. */
export function packageDirectories(): string[] {
  return directories().filter((directory) => !isStandIn(directory));
}

/** The stand-ins only forward to `veritype`, and have the version of what they stand in for. */
export function standInDirectories(): string[] {
  return directories().filter(isStandIn);
}

/** @returns The tarballs of the packages in these folders, as they were last built. */
export function npmPack(folders: readonly string[], destination: string): string[] {
  const command = ['npm', 'pack', '--json', '--pack-destination', destination, ...folders];
  const packed = JSON.parse(mustRun(destination, command)) as { filename: string }[];
  return packed.map(({ filename }) => path.join(destination, filename));
}

function directories(): string[] {
  const parent = path.join(REPOSITORY, 'packages');
  return fs
    .readdirSync(parent)
    .sort()
    .map((name) => path.join(parent, name))
    .filter((directory) => fs.existsSync(path.join(directory, 'package.json')));
}

function isStandIn(directory: string): boolean {
  return path.basename(directory).startsWith('stand-in-');
}
