import fs from 'node:fs';
import path from 'node:path';

import { isScript } from '@veritype/type-utils/internal';

import { CONFIG_NAMES } from '../config-names';
import { isWithin, relativePath } from '../paths';
import { exportsEslintrc, importsOf, readConfigSource } from './module-source';
import { bringsPeer, packageNameOf, PEER_PACKAGES } from './peer';

const ENDINGS = ['', '.js', '.mjs', '.cjs', '.ts', '.mts', '/index.js', '/index.ts'];
/** Not a plugin's name: its use of the parser is its product, and no config. */
const SHARED_NAME = /(config[^/]*|(^|[/-])(es)?lint(ing)?)$/;
const TESTS = /(^|[\\/])(tests?|__tests__|fixtures?)[\\/]|\.(test|spec|d)\.[cm]?[jt]sx?$/;

/** A package of the workspace's own that others take their configs from. */
export interface SharedPackage {
  readonly name: string;
  readonly directory: string;
  /** Whether its users load what a build makes of its source. */
  readonly isBuilt: boolean;
  readonly modules: readonly string[];
}

/** The project's own code that its ESLint configs are made of. */
export class ConfigModules {
  /** The files that ESLint itself loads. */
  readonly configs: readonly string[];
  readonly sharedPackages: readonly SharedPackage[];
  /** Those, and all that they import from the project. */
  readonly all: ReadonlySet<string>;
  readonly #files: ReadonlySet<string>;
  readonly #imports = new Map<string, string[]>();

  constructor(files: readonly string[]) {
    this.#files = new Set(files);
    this.configs = files.filter((file) => CONFIG_NAMES.includes(path.basename(file)));
    const manifests = files.filter((file) => path.basename(file) === 'package.json');
    this.sharedPackages = manifests.flatMap((each) => sharedPackageAt(each, files) ?? []);
    const shared = this.sharedPackages.flatMap(({ modules }) => modules);
    this.all = this.#reachedFrom([...this.configs, ...shared]);
  }

  /**
   * What brings typescript-eslint into a config from where no rewrite reaches: other people's
   * packages, files outside the folder, and configs in the old format.
   */
  inheritedBy(config: string): string[] {
    const sources = [...this.#reachedFrom([config])].flatMap((file) => {
      const source = readConfigSource(file);
      const foreign = this.#importsOf(file).filter(
        (module) => !this.#sharedAs(module) && bringsPeer(module, path.dirname(file)),
      );
      const isOld =
        exportsEslintrc(source) || /plugin:@typescript-eslint\/|\bFlatCompat\b/.test(source.text);
      const isOutside = !this.#files.has(file) && configuresPeer(source.text);
      return [
        ...(isOutside ? [relativePath(file)] : []),
        ...foreign.flatMap((each) => packageNameOf(each) ?? []),
        ...(isOld ? ['a config in the old format'] : []),
      ];
    });
    return [...new Set(sources)];
  }

  #reachedFrom(starts: readonly string[]): Set<string> {
    const reached = new Set(starts);
    for (const file of reached) {
      for (const module of this.#importsOf(file)) {
        const targets = this.#sharedAs(module)?.modules ?? localModule(module, file);
        for (const target of targets) reached.add(target);
      }
    }
    return reached;
  }

  #importsOf(file: string): string[] {
    const modules =
      this.#imports.get(file) ?? importsOf(readConfigSource(file)).map(({ module }) => module);
    this.#imports.set(file, modules);
    return modules;
  }

  #sharedAs(module: string): SharedPackage | undefined {
    return this.sharedPackages.find(({ name }) => name === packageNameOf(module));
  }
}

function localModule(module: string, importer: string): string[] {
  if (!module.startsWith('.')) return [];
  const base = path.resolve(path.dirname(importer), module);
  // TypeScript source names a module by the file that it compiles to.
  const candidates = [...ENDINGS.map((end) => base + end), base.replace(/js$/, 'ts')];
  const found = candidates.find((each) => isScript(each) && fs.existsSync(each));
  return found === undefined ? [] : [path.normalize(found)];
}

function sharedPackageAt(
  manifestFile: string,
  files: readonly string[],
): SharedPackage | undefined {
  let manifest: { name?: unknown; scripts?: { build?: unknown } } | null;
  try {
    manifest = JSON.parse(fs.readFileSync(manifestFile, 'utf8')) as typeof manifest;
  } catch {
    // Such as a template, or a test's fixture. No config can import it.
    return undefined;
  }
  const name = manifest?.name;
  if (typeof name !== 'string' || !SHARED_NAME.test(name)) return undefined;
  const directory = path.dirname(manifestFile);
  const modules = files.filter(
    (file) =>
      isScript(file) &&
      isWithin(directory, file) &&
      !CONFIG_NAMES.includes(path.basename(file)) &&
      !TESTS.test(path.relative(directory, file)) &&
      isPartOfConfig(fs.readFileSync(file, 'utf8')),
  );
  const isBuilt = manifest?.scripts?.build !== undefined;
  return modules.length === 0 ? undefined : { name, directory, isBuilt, modules };
}

/** One that has been moved already counts too, so that a second run wraps none of its users. */
function isPartOfConfig(text: string): boolean {
  return configuresPeer(text) || /(from\s|require\()['"](veritype|[^'"]*eslint-config)/.test(text);
}

/** Whether a script imports typescript-eslint, or sets one of its rules. */
function configuresPeer(text: string): boolean {
  return (
    PEER_PACKAGES.some((name) => text.includes(`'${name}'`) || text.includes(`"${name}"`)) ||
    /['"]@typescript-eslint\/[\w-]+['"]\s*:/.test(text)
  );
}
