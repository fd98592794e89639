import { findInstalled, type InstalledPackage } from '../installed-package';

/** The folder's own TypeScript, if that is 5.4 to 6. */
export function findClassic(from: string): InstalledPackage | undefined {
  const found = findInstalled('typescript', from);
  return found?.major === 6 || (found?.major === 5 && found.minor >= 4) ? found : undefined;
}
