import fs from 'node:fs';
import path from 'node:path';

import {
  type FileLinks,
  folderOfProject,
  type Program,
  type ProjectConfig,
} from '@veritype/type-utils/internal';

import { directoriesUpFrom } from '../paths';
import { type LookupOptions, Lookups } from './lookups';
import { digestOf, MISSING } from './probes';
import { type GraphNode, isInstalled, type TypeGraphs } from './type-graphs';

/** The options that decide where an import leads or what counts as one, `paths` and `baseUrl` aside. */
const RESOLUTION_OPTIONS = [
  ...['module', 'moduleResolution', 'moduleDetection', 'target', 'customConditions', 'noResolve'],
  ...['resolvePackageJsonExports', 'resolvePackageJsonImports', 'resolveJsonModule', 'allowJs'],
  ...['checkJs', 'maxNodeModuleJsDepth', 'allowArbitraryExtensions', 'preserveSymlinks', 'jsx'],
  ...['moduleSuffixes', 'rootDirs', 'typeRoots', 'jsxImportSource', 'importHelpers'],
];

/** How the imports in one tsconfig's files are resolved. */
interface Resolution extends LookupOptions {
  readonly key: string;
  readonly aliases: Map<string, string>;
}

/**
 * Reads the import graphs of programs. In a monorepo most files are in many programs, and asking a
 * compiler about one takes a round trip, so each is asked about once.
 */
export class GraphReader {
  readonly #graphs: TypeGraphs;
  readonly #lookups: Lookups;
  readonly #resolutions = new WeakMap<ProjectConfig, Resolution>();

  constructor(graphs: TypeGraphs) {
    this.#graphs = graphs;
    this.#lookups = new Lookups(graphs);
  }

  /** Records all that decides a tsconfig's options and files. */
  noteConfig(tsconfig: string): void {
    this.#lookups.addProject(path.resolve(tsconfig));
  }

  /** @param referenced Each referenced project's files are resolved with that project's options. */
  read(
    program: Program,
    engine: string,
    config: ProjectConfig,
    referenced: readonly ProjectConfig[],
  ): GraphNode[] {
    const owners = new Map<string, ProjectConfig>();
    for (const each of referenced) for (const name of each.fileNames) owners.set(name, each);
    const fileNames = new Set(program.fileNames());
    const resolutionOf = (fileName: string): Resolution =>
      this.#resolutionOf(owners.get(fileName) ?? config);
    const keyOf = (fileName: string): string =>
      `${engine} ${resolutionOf(fileName).key} ${fileName}`;
    const nodes = new Map<string, GraphNode>();
    const ask = (names: readonly string[]): void => {
      for (const [fileName, links] of program.linksOf(names)) {
        const node = this.#nodeOf(fileName, links, resolutionOf(fileName));
        this.#graphs.nodes.set(keyOf(fileName), node);
        nodes.set(fileName, node);
      }
    };
    this.#noteImplicitImports(config);
    const unknown = new Set<string>();
    for (const fileName of fileNames) {
      const known = this.#graphs.nodes.get(keyOf(fileName));
      const holds =
        known?.hasUnresolved === false &&
        known.imports.every((name) => fileNames.has(name)) &&
        known.aliases === this.#aliasesOf(known.specifiers, resolutionOf(fileName));
      if (holds) nodes.set(fileName, known);
      else unknown.add(fileName);
    }
    ask([...unknown]);
    const inOrder = (): GraphNode[] => [...fileNames].flatMap((name) => nodes.get(name) ?? []);

    // A global file can declare a module, and so change what an untouched import means.
    const own = inOrder().filter(({ fileName }) => !isInstalled(fileName));
    const globals = digestOf(own.flatMap(({ id, isGlobal }) => (isGlobal ? id : [])).join());
    const affected = own
      .filter((node) => node.imports.length !== node.specifiers.length && node.globals !== globals)
      .map(({ fileName }) => fileName);
    ask(affected.filter((name) => !unknown.has(name)));
    for (const name of affected) Object.assign(nodes.get(name) ?? {}, { globals });
    return inOrder();
  }

  #nodeOf(fileName: string, links: FileLinks, resolution: Resolution): GraphNode {
    const digest = this.#graphs.digestOf(fileName);
    if (digest === MISSING) throw new Error(`${fileName} is in a program, and not on disk.`);
    const directory = path.resolve(path.dirname(fileName));
    this.#lookups.addScope(directory);
    for (const specifier of links.specifiers) this.#lookups.add(directory, specifier, resolution);
    return {
      ...links,
      fileName,
      id: digestOf(
        JSON.stringify([
          fileName,
          digest,
          links.imports,
          links.isGlobal,
          links.format,
          links.translation,
        ]),
      ),
      aliases: this.#aliasesOf(links.specifiers, resolution),
    };
  }

  #aliasesOf(specifiers: readonly string[], { tsconfigs, aliases }: Resolution): string {
    let found = '';
    for (const specifier of specifiers) {
      let own = aliases.get(specifier);
      if (own === undefined) {
        own = tsconfigs.flatMap((each) => this.#lookups.aliasesInUse(each, specifier)).join();
        aliases.set(specifier, own);
      }
      found += own;
    }
    return found;
  }

  /** What a program takes in with no import in any file. */
  #noteImplicitImports(config: ProjectConfig): void {
    const resolution = this.#resolutionOf(config);
    const { types = [], jsxImportSource = 'react' } = config.options as {
      types?: string[];
      jsxImportSource?: string;
    };
    const directory = path.resolve(folderOfProject(config));
    const runtimes = [`${jsxImportSource}/jsx-runtime`, `${jsxImportSource}/jsx-dev-runtime`];
    for (const name of [...types, ...runtimes, 'tslib']) {
      this.#lookups.add(directory, name, resolution);
    }
    const defaultRoots = directoriesUpFrom(directory).map((each) =>
      path.join(each, 'node_modules/@types'),
    );
    for (const root of resolution.typeRoots ?? defaultRoots) this.#graphs.read('packages', root);
    // One that `files` names may not exist yet.
    for (const name of config.fileNames) this.#graphs.digestOf(name);
  }

  #resolutionOf(config: ProjectConfig): Resolution {
    let resolution = this.#resolutions.get(config);
    if (!resolution) {
      const { moduleSuffixes, rootDirs, typeRoots } = config.options as Partial<
        Record<string, string[]>
      >;
      // A default project has the options of the closest tsconfig.
      const tsconfig = config.path ?? String(config.options.configFilePath);
      resolution = {
        key: digestOf(JSON.stringify(RESOLUTION_OPTIONS.map((name) => config.options[name]))),
        aliases: new Map(),
        tsconfigs: fs.existsSync(tsconfig) ? [path.resolve(tsconfig)] : [],
        suffixes: moduleSuffixes,
        rootDirs,
        typeRoots,
      };
      this.#resolutions.set(config, resolution);
    }
    return resolution;
  }
}
