import fs from 'node:fs';
import path from 'node:path';

import { CONFIG_NAMES, LEGACY_CONFIG_NAMES } from '../config-names';
import { gitignoreMatcher } from '../lint/gitignore';

export interface ProjectFiles {
  readonly files: string[];
  /** The `.eslintrc` of each package that has no other config. Its files are not in the list. */
  readonly legacyConfigs: string[];
}

/** The files below a folder that git does not ignore, and that a migration may change. */
export function projectFiles(root: string): ProjectFiles {
  const isIgnored = gitignoreMatcher(root);
  const found: ProjectFiles = { files: [], legacyConfigs: [] };
  const visit = (directory: string): void => {
    const entries = fs.readdirSync(directory, { withFileTypes: true });
    const legacy = onlyLegacyConfig(entries.map(({ name }) => name));
    if (legacy !== undefined) found.legacyConfigs.push(path.join(directory, legacy));
    // Packages below the root's `.eslintrc` can still have configs of their own.
    if (legacy !== undefined && directory !== root) return;
    for (const entry of entries) {
      const target = path.join(directory, entry.name);
      if (entry.isFile() && !isIgnored(target)) found.files.push(target);
      if (!entry.isDirectory() || ['node_modules', '.git', '.yarn'].includes(entry.name)) continue;
      if (!isIgnored(target + path.sep)) visit(target);
    }
  };
  visit(root);
  return found;
}

function onlyLegacyConfig(names: readonly string[]): string | undefined {
  if (!names.includes('package.json') || CONFIG_NAMES.some((name) => names.includes(name))) {
    return undefined;
  }
  return LEGACY_CONFIG_NAMES.find((name) => names.includes(name));
}
