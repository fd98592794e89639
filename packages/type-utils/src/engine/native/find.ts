import { findInstalled, type InstalledPackage } from '../installed-package';

const foundByDirectory = new Map<string, InstalledPackage | undefined>();

/** TypeScript 7.1 or later, as seen from a directory or else from the current one. */
export function findNative(from: string): InstalledPackage | undefined {
  return findNativeIn(from) ?? findNativeIn(process.cwd());
}

function findNativeIn(directory: string): InstalledPackage | undefined {
  if (!foundByDirectory.has(directory)) {
    const found = ['typescript', '@typescript/native']
      .map((name) => findInstalled(name, directory))
      .find((each) => each && (each.major > 7 || (each.major === 7 && each.minor >= 1)));
    foundByDirectory.set(directory, found);
  }
  return foundByDirectory.get(directory);
}
