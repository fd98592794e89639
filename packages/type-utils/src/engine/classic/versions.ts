import type { InstalledPackage } from '../installed-package';

/** Whether a `typescript` is one that the classic engine can drive: 5.4 to 6. */
export function isClassic(installed: InstalledPackage | undefined): boolean {
  return installed?.major === 6 || (installed?.major === 5 && installed.minor >= 4);
}
