import fs from 'node:fs';
import Module from 'node:module';

import { toCompilerPath } from '../paths';
import type { Disk } from './reported-reads';

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string, options: object): string | null;
}

const IN_PACKAGE = /^(.*\/)node_modules\/((?:@[^/]+\/)?[^@./][^/]*)(\/.*)?$/;
const PACKAGES_FOLDER = /\/node_modules(?:\/@[^/]+)?\/?$/;

/**
 * Shows a compiler the packages of Yarn Plug'n'Play as if each folder had a `node_modules`. Yarn
 * patches a project's own `typescript` to find them, but not an alias of it, nor the one that we ship.
 */
export function withPlugAndPlay(disk: Disk): Disk {
  return {
    ...disk,
    directoryExists: (name) => PACKAGES_FOLDER.test(name) || disk.directoryExists(locate(name)),
    fileExists: (name) => disk.fileExists(locate(name)),
    readFile: (name) => disk.readFile(locate(name)),
    realpath: (name) => {
      const located = locate(name);
      return located === name ? disk.realpath(name) : located;
    },
  };
}

function locate(name: string): string {
  const [, issuer, packageName, rest = ''] = IN_PACKAGE.exec(name) ?? [];
  if (issuer === undefined || packageName === undefined) return name;
  // Inside its archive, a package does stand in a `node_modules`.
  if (fs.existsSync(`${issuer}node_modules/${packageName}`)) return name;
  const { findPnpApi } = Module as unknown as { findPnpApi: (from: string) => PnpApi | null };
  try {
    const options = { considerBuiltins: false };
    const directory = findPnpApi(issuer)?.resolveToUnqualified(packageName, issuer, options);
    return typeof directory === 'string'
      ? toCompilerPath(directory).replace(/\/$/, '') + rest
      : name;
  } catch {
    // The folder's package does not depend on it.
    return name;
  }
}
