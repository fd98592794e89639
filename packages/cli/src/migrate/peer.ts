import fs from 'node:fs';
import path from 'node:path';

import { rules } from '@veritype/eslint-plugin';
import { findInstalled, requireFrom } from '@veritype/type-utils/internal';
import type { Linter } from 'eslint';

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

/** The rules of one of typescript-eslint's presets, if the project has it installed and it loads. */
export function peerPresetRules(name: string, from: string): Linter.RulesRecord | undefined {
  const kebabCase = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  for (const [module, key] of [
    ['typescript-eslint', name],
    ['@typescript-eslint/eslint-plugin', kebabCase],
  ] as const) {
    try {
      const { configs } = requireFrom(from, module) as {
        configs: Partial<Record<string, Linter.Config | Linter.Config[]>>;
      };
      // The parts before the last are those that all its presets share.
      const last = [configs[key] ?? []].flat().at(-1);
      if (last) return (last.rules ?? {}) as Linter.RulesRecord;
    } catch {
      // It is not installed, or cannot load beside this TypeScript.
    }
  }
  return undefined;
}

/** Whether a package, such as a shared config, can put typescript-eslint into a config. */
export function bringsPeer(module: string, from: string): boolean {
  const name = /^(@[^/]+\/)?[^/.][^/]*/.exec(module)?.[0];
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
