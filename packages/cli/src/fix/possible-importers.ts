import fs from 'node:fs';
import path from 'node:path';

import { globSync } from 'tinyglobby';

import { findUp, isWithin } from '../paths';

const SPECIFIER =
  /\b(?:from|import|require|module|path|types)\s*[(=]?\s*(?:\/\*.*?\*\/\s*)?['"`]([^'"`\n]+)['"`]/g;
const TYPESCRIPT_SOURCE = /(?<!\.d)\.([cm]?tsx?|vue|svelte|astro)$/;
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

/** The `paths` of a tsconfig. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

/**
 * The files below a folder that may import some files, however indirectly, with those files. It reads
 * only the text of the imports, and errs towards too many. Opening a program to find out takes a
 * hundred times as long.
 *
 * @param listed Files that a tsconfig lists, which may lie in hidden folders or elsewhere.
 */
export function possibleImporters(
  files: readonly string[],
  root: string,
  listed: readonly string[],
  aliases: readonly Aliases[],
): Set<string> {
  const options = { cwd: root, absolute: true, followSymbolicLinks: false };
  const found = globSync(['**/*.{,c,m}{j,t}s{,x}', '**/*.{vue,svelte,astro}'], {
    ...options,
    ignore: '**/node_modules/**',
  });
  const index = new ImportIndex([...new Set([...found, ...listed])], aliases);
  const reached = new Set(files);
  for (const file of reached) for (const importer of index.importersOf(file)) reached.add(importer);
  return reached;
}

class ImportIndex {
  readonly #aliases: readonly (readonly [string, readonly string[]])[];
  /** Importers by the path of a file without its extension, where the import spells that out. */
  readonly #byPath = new Map<string, string[]>();
  /** The other importers, by the last word of the import. */
  readonly #byName = new Map<string, string[]>();
  readonly #bySpecifier = new Map<string, string[]>();
  readonly #packageRoots = new Map<string, string | undefined>();

  constructor(files: readonly string[], aliases: readonly Aliases[]) {
    this.#aliases = aliases.flatMap((each) => Object.entries(each));
    const sources = new Set(files.filter((file) => TYPESCRIPT_SOURCE.test(file)).flatMap(pathsOf));
    const all = new Set(files.flatMap(pathsOf));
    for (const file of files) {
      // A source that imports a built file may be given its source instead.
      const known = TYPESCRIPT_SOURCE.test(file) ? sources : all;
      for (const [, specifier = ''] of textOf(file).matchAll(SPECIFIER)) {
        const isRelative = specifier.startsWith('.');
        const target = withoutExtension(path.posix.join(path.posix.dirname(file), specifier));
        if (isRelative && known.has(target)) add(this.#byPath, target, file);
        else add(this.#byName, nameOf(target), file);
        if (!isRelative) add(this.#bySpecifier, specifier, file);
      }
    }
  }

  importersOf(file: string): string[] {
    const paths = pathsOf(file);
    const names = paths.map(nameOf);
    const prefixes = this.#aliases
      .filter(([, targets]) => targets.some((target) => names.includes(nameOf(target))))
      .map(([key]) => key.replace(/\*.*/, ''));
    return [
      ...paths.flatMap((each) => this.#byPath.get(each) ?? []),
      ...names.flatMap((name) => this.#byName.get(name) ?? []),
      ...this.#importersBy((specifier) => prefixes.some((each) => specifier.startsWith(each))),
      ...this.#importersOfPackage(file, names),
    ];
  }

  /** A package's index, and a file that its package.json mentions, can go by any name in it. */
  #importersOfPackage(file: string, names: readonly string[]): string[] {
    const manifest = findUp(path.dirname(file), ['package.json']);
    const text = manifest === undefined ? '' : textOf(manifest).toLowerCase();
    const isMentioned = (name: string): boolean =>
      text.includes(`/${name}`) || text.includes(`"${name}.`);
    if (!names.includes('index') && !names.some(isMentioned)) return [];
    const home = path.dirname(manifest ?? file);
    return this.#importersBy((specifier, importer) => {
      const name = PACKAGE_NAME.exec(specifier)?.[0] ?? '';
      if (name.startsWith('#')) return isWithin(home, importer);
      const root = this.#packageRoot(path.dirname(importer), name);
      return root === undefined ? text.includes(`"${name.toLowerCase()}"`) : isWithin(root, file);
    });
  }

  #importersBy(matches: (specifier: string, importer: string) => boolean): string[] {
    return [...this.#bySpecifier].flatMap(([specifier, importers]) =>
      importers.filter((importer) => matches(specifier, importer)),
    );
  }

  #packageRoot(directory: string, name: string): string | undefined {
    const key = `${directory}\0${name}`;
    if (!this.#packageRoots.has(key)) {
      const [link, parent] = [path.join(directory, 'node_modules', name), path.dirname(directory)];
      const above = (): string | undefined =>
        parent === directory ? undefined : this.#packageRoot(parent, name);
      this.#packageRoots.set(key, fs.existsSync(link) ? fs.realpathSync(link) : above());
    }
    return this.#packageRoots.get(key);
  }
}

/** An index can also be imported by its folder. */
function pathsOf(file: string): string[] {
  const stem = withoutExtension(file);
  return stem.endsWith('/index') ? [stem, path.posix.dirname(stem)] : [stem];
}

function withoutExtension(file: string): string {
  return file.replace(/((\.d)?\.[cm]?[jt]sx?|\/)$/, '');
}

function nameOf(file: string): string {
  return path.posix.basename(file).replace(/\..*/, '').toLowerCase();
}

function add(groups: Map<string, string[]>, key: string, file: string): void {
  const group = groups.get(key);
  if (group) group.push(file);
  else groups.set(key, [file]);
}

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
