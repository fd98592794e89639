import fs from 'node:fs';
import path from 'node:path';

import type { ProjectConfig } from '../compiler';
import type { InstalledPackage } from '../installed-package';
import { ancestorsOf } from '../paths';
import { UNKNOWN_VALUE } from '../project/config-errors';

/** Something that a tsconfig relies on, and for which TypeScript 7 would give other types. */
export interface DroppedFeature {
  readonly what: string;
  readonly remedy: string;
}

type Options = ProjectConfig['options'];

// These enum values are the same in every supported compiler.
const OLD_RESOLUTIONS: readonly unknown[] = [1, 2]; // Classic, Node10
const OLD_MODULES: readonly unknown[] = [2, 3, 4]; // AMD, UMD, System
const FIRST_MODULE_WITH_OWN_RESOLUTION = 100; // Node16
const ES5 = 1;

const MODERN_RESOLUTION = 'Set `moduleResolution` to "bundler" or "nodenext"';

/** @param own The `typescript` that the project has installed, which says what its defaults are. */
export function droppedFeatureOf(
  config: ProjectConfig,
  own: InstalledPackage | undefined,
): DroppedFeature | undefined {
  const refused = config.errors.find(({ code }) => code === UNKNOWN_VALUE);
  if (refused && own !== undefined && own.major < 7) {
    const [option = 'an option'] = /(?<='--)\w+/.exec(refused.message) ?? [];
    return { what: `an old value of \`${option}\``, remedy: 'Set a newer one' };
  }
  return removedOption(config.options) ?? (own?.major === 5 ? oldDefault(config) : undefined);
}

function removedOption(options: Options): DroppedFeature | undefined {
  if (options.baseUrl !== undefined) {
    return { what: '`baseUrl`', remedy: 'Replace it with `paths`' };
  }
  if (OLD_RESOLUTIONS.includes(options.moduleResolution)) {
    return { what: 'an old `moduleResolution`', remedy: MODERN_RESOLUTION };
  }
  if (OLD_MODULES.includes(options.module)) {
    return { what: 'an old `module`', remedy: 'Set it to "preserve" or "nodenext"' };
  }
  if (options.esModuleInterop === false || options.allowSyntheticDefaultImports === false) {
    return { what: 'imports without interop', remedy: 'Remove `"esModuleInterop": false`' };
  }
  if (options.target === ES5 && options.lib === undefined) {
    return { what: 'the target ES5', remedy: 'Set a newer `target`' };
  }
  return undefined;
}

/** The defaults of TypeScript 5, which 6 changed. */
function oldDefault({ path: configPath = '', options }: ProjectConfig): DroppedFeature | undefined {
  if (options.types === undefined && hasTypePackages(path.dirname(configPath), options)) {
    return { what: 'automatic `@types` packages', remedy: 'List the global ones in `types`' };
  }
  if (options.strict === undefined) {
    return { what: '`strict` being off by default', remedy: 'Set `strict` to true or false' };
  }
  const hasOwnResolution = Number(options.module) >= FIRST_MODULE_WITH_OWN_RESOLUTION;
  if (options.moduleResolution === undefined && !hasOwnResolution) {
    return { what: 'the old default of `moduleResolution`', remedy: MODERN_RESOLUTION };
  }
  return undefined;
}

function hasTypePackages(directory: string, { typeRoots }: Options): boolean {
  const roots = Array.isArray(typeRoots)
    ? (typeRoots as string[])
    : [...ancestorsOf(directory)].map((each) => path.join(each, 'node_modules/@types'));
  return roots.some((root) => fs.existsSync(root) && fs.readdirSync(root).length > 0);
}
