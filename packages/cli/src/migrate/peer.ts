import fs from 'node:fs';
import path from 'node:path';

import { rules } from '@veritype/eslint-plugin';
import { findInstalled } from '@veritype/type-utils/internal';

export const PEER_PREFIX = '@typescript-eslint/';

export const PEER_PACKAGES = [
  'typescript-eslint',
  '@typescript-eslint/eslint-plugin',
  '@typescript-eslint/parser',
];

/** Whether we have a rule of this name, which has no prefix. */
export function isOurs(name: string): boolean {
  return Object.hasOwn(rules, name);
}

/** `@scope/name` for `@scope/name/entry`; undefined for a path. */
export function packageNameOf(module: string): string | undefined {
  return /^(@[^/]+\/)?[^/.][^/]*/.exec(module)?.[0];
}

/** Whether a package, such as a shared config, can put typescript-eslint into a config. */
export function bringsPeer(module: string, from: string): boolean {
  const name = packageNameOf(module);
  const installed = name === undefined ? undefined : findInstalled(name, from);
  if (!installed || PEER_PACKAGES.includes(installed.name) || /veritype/.test(module)) return false;
  const manifest = JSON.parse(
    fs.readFileSync(path.join(installed.directory, 'package.json'), 'utf8'),
  ) as Partial<Record<string, object>>;
  const needed = { ...manifest.dependencies, ...manifest.peerDependencies };
  const isConfig = /config/.test(module) || module.startsWith('@nx/');
  return Object.keys(needed).some(
    (each) => PEER_PACKAGES.includes(each) && (isConfig || each === 'typescript-eslint'),
  );
}
