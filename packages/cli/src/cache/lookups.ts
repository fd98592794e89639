import fs from 'node:fs';
import path from 'node:path';

import { createPathsMatcher, parseTsconfig } from 'get-tsconfig';

import { directoriesUpFrom, isWithin, statOf } from '../paths';
import { includedFolders } from './included-folders';
import { Listings } from './listings';
import { recordedBy, type Recorder, unrecorded } from './recorder';

export interface LookupOptions {
  /** The tsconfigs whose `paths` and `baseUrl` may apply. */
  readonly tsconfigs: readonly string[];
  /** What may stand between a name and its extension, as `.ios` does. */
  readonly suffixes?: readonly string[];
  readonly rootDirs?: readonly string[];
  readonly typeRoots?: readonly string[];
}

type Manifest = Readonly<Record<string, unknown>>;

interface Tsconfig {
  readonly aliasesOf: (specifier: string) => string[];
  readonly references: readonly string[];
  readonly folders: () => string[];
}

const ENTRY_FIELDS = ['types', 'typings', 'main', 'module', 'browser'];
const RELATIVE = /^\.\.?(\/|$)/;
const PACKAGE_AND_SUBPATH = /^((?:@[^/]+\/)?[^/]+)(.*)$/s;

/**
 * Records every place in which a module resolver may look for an import, for resolvers that cannot be
 * watched: TypeScript 7, where that takes longer than the linting, and native addons. It resolves
 * nothing. It follows all conditions and fallbacks at once, and so records more than any one reads.
 */
export class Lookups {
  readonly #recorder: Recorder;
  readonly #listings = new Listings();
  readonly #done = new Set<string>();
  readonly #manifests = new Map<string, Manifest | undefined>();
  readonly #tsconfigs = new Map<string, Tsconfig>();

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  add(directory: string, specifier: string, options: LookupOptions): void {
    const { tsconfigs, suffixes = [], rootDirs = [], typeRoots = [] } = options;
    const visit = (target: string): void => {
      this.#addPath(target, ['', ...suffixes]);
    };
    if (RELATIVE.test(specifier) || path.isAbsolute(specifier)) {
      const target = path.resolve(directory, specifier);
      visit(target);
      for (const root of rootDirs.filter((each) => isWithin(each, target))) {
        for (const other of rootDirs) visit(path.resolve(other, path.relative(root, target)));
      }
      return;
    }
    for (const tsconfig of tsconfigs) this.#tsconfig(tsconfig).aliasesOf(specifier).forEach(visit);
    for (const root of typeRoots) visit(path.resolve(root, specifier));
    if (this.#isNew(`${directory}\0${specifier}`)) this.#addBare(directory, specifier, visit);
  }

  /** The package.json files above a folder, which say what kind of module its files are. */
  addScope(directory: string): void {
    for (const each of directoriesUpFrom(directory)) if (this.#manifestIn(each)) return;
  }

  /** The places that a tsconfig's `paths` or `baseUrl` gives a specifier, and that hold something. */
  aliasesInUse(tsconfig: string, specifier: string): string[] {
    const aliases = this.#tsconfig(tsconfig).aliasesOf(specifier);
    for (const alias of aliases) this.#addPath(alias, ['']);
    return aliases.filter((alias) => this.#candidates(alias).length > 0);
  }

  /** Records a tsconfig with all that it extends, and the folders that it takes its files from. */
  addProject(tsconfig: string): void {
    for (const folder of unrecorded(this.#tsconfig(tsconfig).folders)) {
      this.#recorder.read('sources', folder);
    }
  }

  /** Records a tsconfig with all that it extends, and returns it with those that it references. */
  withReferences(tsconfig: string): string[] {
    return [tsconfig, ...this.#tsconfig(tsconfig).references];
  }

  #addBare(directory: string, specifier: string, visit: (target: string) => void): void {
    const [, name = '', subpath = ''] = PACKAGE_AND_SUBPATH.exec(specifier) ?? [];
    if (name.includes(':')) return;
    const ancestors = directoriesUpFrom(directory);
    const scope = ancestors.find((each) => this.#manifestIn(each));
    const own = scope === undefined ? undefined : this.#manifestIn(scope);
    if (scope !== undefined && own) {
      for (const target of targetsOf(own.imports, specifier)) {
        if (RELATIVE.test(target)) visit(path.resolve(scope, target));
        else if (!target.startsWith('#')) this.#addBare(scope, target, visit);
      }
      if (own.name === name) this.#addPackage(scope, subpath, visit);
    }
    const typesName = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    for (const packages of ancestors.map((each) => path.join(each, 'node_modules'))) {
      if (this.#isNew(`${packages}\0`)) this.#recorder.read('kind', packages);
      if (!unrecorded(() => this.#listings.entriesOf(packages))) continue;
      this.#addPackage(path.join(packages, name), subpath, visit);
      this.#addPackage(path.join(packages, typesName), subpath, visit);
    }
  }

  #addPackage(root: string, subpath: string, visit: (target: string) => void): void {
    visit(root);
    if (this.#candidates(root).length === 0) return;
    const { exports, typesVersions } = this.#manifestIn(root) ?? {};
    const isMap = Object.keys(Object(exports) as object).some((key) => key.startsWith('.'));
    const targets = [
      `.${subpath}`,
      ...targetsOf(isMap ? exports : { '.': exports }, `.${subpath}`),
      ...versionedTargetsOf(typesVersions, subpath.slice(1)),
    ];
    for (const target of targets) visit(path.resolve(root, target));
  }

  /** A path can mean a file with some extension, or a folder with an index or a package.json. */
  #addPath(target: string, suffixes: readonly string[]): void {
    const addFile = (file: string): void => {
      for (const suffix of suffixes) {
        this.#addCandidates(file + suffix);
        this.#addCandidates(file.replace(/\.\w+$/, `${suffix}$&`));
      }
    };
    if (!this.#isNew([target, ...suffixes].join('\0'))) return;
    addFile(target);
    if (this.#candidates(target).every((entry) => entry.isFile())) return;
    const manifest = this.#manifestIn(target) ?? {};
    const entries = ['index', ...ENTRY_FIELDS.map((field) => manifest[field])]
      .filter((entry) => typeof entry === 'string')
      .flatMap((entry) => [entry, ...versionedTargetsOf(manifest.typesVersions, entry)]);
    for (const entry of entries) {
      addFile(path.resolve(target, entry));
      addFile(path.resolve(target, entry, 'index'));
    }
  }

  #addCandidates(target: string): void {
    if (this.#isNew(target)) this.#recorder.read('candidates', target);
  }

  #candidates(target: string): fs.Dirent[] {
    return unrecorded(() => this.#listings.candidatesFor(target));
  }

  #manifestIn(directory: string): Manifest | undefined {
    if (!this.#manifests.has(directory)) {
      const file = path.join(directory, 'package.json');
      this.#recorder.read('manifest', file);
      this.#manifests.set(
        directory,
        unrecorded(() => readManifest(file)),
      );
    }
    return this.#manifests.get(directory);
  }

  #tsconfig(file: string): Tsconfig {
    let tsconfig = this.#tsconfigs.get(file);
    if (!tsconfig) {
      tsconfig = recordedBy(this.#recorder, () => tryTsconfig(file));
      this.#tsconfigs.set(file, tsconfig);
    }
    return tsconfig;
  }

  #isNew(key: string): boolean {
    return this.#done.size < this.#done.add(key).size;
  }
}

/** What was read up to a fault is on record. But where its `paths` lead cannot be known. */
function tryTsconfig(file: string): Tsconfig {
  try {
    return readTsconfig(file);
  } catch (error) {
    const aliasesOf = (): never => {
      throw error;
    };
    return { aliasesOf, references: [], folders: () => [] };
  }
}

function readTsconfig(file: string): Tsconfig {
  const config = parseTsconfig(file);
  const matcher = createPathsMatcher({ path: file, config });
  const references = (config.references ?? []).flatMap((reference) => {
    const target = path.resolve(path.dirname(file), reference.path);
    const each = statOf(target)?.isFile() === true ? target : path.join(target, 'tsconfig.json');
    return fs.existsSync(each) ? [each] : [];
  });
  const aliasesOf = (specifier: string): string[] =>
    matcher?.(specifier).map((alias) => path.resolve(alias)) ?? [];
  return { aliasesOf, references, folders: () => includedFolders(file, config) };
}

function readManifest(file: string): Manifest | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    return Object(JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))) as Manifest;
  } catch {
    return {};
  }
}

/** What a map such as `exports` gives a name, under every key that matches and every condition. */
function targetsOf(map: unknown, name: string): string[] {
  return Object.entries(Object(map) as object).flatMap(([key, value]) => {
    const [start = '', end] = key.split('*');
    if (end === undefined) return key === name ? stringsIn(value) : [];
    if (!name.startsWith(start) || !name.endsWith(end)) return [];
    const middle = name.slice(start.length, name.length - end.length);
    return stringsIn(value).map((target) => target.replaceAll('*', () => middle));
  });
}

function versionedTargetsOf(typesVersions: unknown, name: string): string[] {
  const maps: unknown[] = Object.values(Object(typesVersions) as object);
  return maps.flatMap((map) => targetsOf(map, name.replace(/^\.\//, '')));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
