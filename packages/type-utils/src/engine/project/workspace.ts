import fs from 'node:fs';
import path from 'node:path';

import type { Compiler, HeadStart, Overlay, Program, ProjectConfig } from '../compiler';
import { ancestorsOf, childOf } from '../paths';
import { memoizeInMap } from '../memoize';
import type { Host } from '../service/host';
import type { ProjectQuestion } from '../service/observer';
import { normalizeSource, readSource } from '../source-text';
import { assertUsable } from './config-errors';
import { defaultConfig, isSource } from './default-config';
import { closestOf, mayImport } from './membership';
import { Project } from './project';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Files are linted folder by folder, so programs that were left long ago are rarely needed again. */
const MAX_OPEN_PROGRAMS = 8;

/** Finds the project of each file, as an editor does, and keeps those projects open. */
export class Workspace {
  readonly compiler: Compiler;
  readonly #host: Host;
  readonly #exists: (file: string) => boolean;
  readonly #projects = new Map<string, Project>();
  readonly #recent = new Set<Project>();
  readonly #linted = new Set<string>();

  constructor(compiler: Compiler, host: Host) {
    this.compiler = compiler;
    this.#host = host;
    const exists = (file: string): boolean => fs.existsSync(file);
    this.#exists = host.watchesDisk ? exists : memoizeInMap(exists);
  }

  /**
   * The project of a file, caught up with the disk.
   *
   * @param preferred tsconfigs to try before those above the file.
   */
  projectOf(fileName: string, preferred: readonly string[] = []): Project {
    return this.#answer('options', fileName, preferred, () => this.#projectOf(fileName, preferred));
  }

  /** The tsconfig whose options apply to a file. It builds no program and refuses no tsconfig. */
  configOf(fileName: string, preferred: readonly string[] = []): ProjectConfig | undefined {
    return this.#answer('nearest-options', fileName, preferred, () => {
      const { listing, others } = this.#search(fileName, preferred, this.#maySweep(fileName));
      return (listing ?? closestOf(fileName, others))?.config;
    });
  }

  /** Lets the compiler start on a file. One that comes round again is likely to have a new text. */
  foresee(project: Project, fileName: string): HeadStart | undefined {
    return this.#linted.has(fileName) ? undefined : project.foresee(fileName);
  }

  /**
   * The program in which `fileName` has the given text.
   *
   * @param found The file's project, if `projectOf` has just given it.
   */
  programFor(
    fileName: string,
    text: string,
    preferred: readonly string[] = [],
    found?: Project,
  ): Program {
    return this.#answer('types', fileName, preferred, () => {
      const project = found ?? this.#projectOf(fileName, preferred);
      this.#linted.add(fileName);
      const source = normalizeSource(text);
      // Compilers differ in how many replacement characters an invalid byte sequence becomes.
      const isOnDisk = source === readSource(fileName) && !source.includes('\uFFFD');
      return this.open(project, new Map(isOnDisk ? [] : [[fileName, source]]));
    });
  }

  /**
   * A program of its own for the script that another parser made of a file, such as a component.
   * Other plugins expect that parser's nodes in it.
   */
  verbatimProgramFor(fileName: string, script: string, preferred: readonly string[]): Program {
    const project = this.#host.observed(() => {
      const { listing, others } = this.#search(fileName, preferred, false);
      const closest = listing ?? closestOf(fileName, others);
      return this.#defaultProject(fileName, closest, true).refreshProgram(
        fileName,
        this.#maySweep(fileName),
      );
    });
    return this.open(project, new Map([[fileName, normalizeSource(script)]]));
  }

  /** Tells the observer that a file's findings rest on its types, which came from elsewhere. */
  typesWereAskedOf(fileName: string, preferred: readonly string[]): void {
    this.#answer('types', fileName, preferred, () => undefined);
  }

  /** Undefined if there is no such tsconfig. */
  configAt(configPath: string): ProjectConfig | undefined {
    return this.#host.observed(() => this.#configured(configPath)?.config);
  }

  /** The project of a tsconfig, followed by all that it references. */
  projectsFrom(configPath: string): Project[] {
    return this.#host.observed(() => [...this.#withReferences(configPath, new Set())]);
  }

  open(project: Project, overlay: Overlay): Program {
    this.#keepOpen(project);
    return this.#host.observed(() => project.program(overlay));
  }

  filesEdited(fileNames: readonly string[]): void {
    const mayBeConfig = fileNames.some((name) => name.endsWith('.json'));
    this.#host.observed(() => {
      for (const project of this.#projects.values()) {
        if (mayBeConfig) project.reloadConfig();
        project.filesEdited(fileNames);
      }
    });
  }

  #answer<Answer>(
    need: ProjectQuestion['need'],
    fileName: string,
    preferred: readonly string[],
    find: () => Answer,
  ): Answer {
    this.#host.observer.asked?.({ need, engine: this.compiler.engine, fileName, preferred });
    return this.#host.observed(find);
  }

  /** A file that comes round again is a sign of an editor, where anything may have changed. */
  #maySweep(fileName: string): boolean {
    return this.#host.watchesDisk && (this.#linted.has(fileName) || this.#host.sweeps.allows());
  }

  #projectOf(fileName: string, preferred: readonly string[]): Project {
    const maySweep = this.#maySweep(fileName);
    const refreshed = (project: Project): Project => project.refreshProgram(fileName, maySweep);
    let { listing, others } = this.#search(fileName, preferred, maySweep);
    // The file may be newer than the listings.
    if (!listing && !maySweep) ({ listing, others } = this.#search(fileName, preferred, true));
    for (const { config } of listing ? [...others, listing] : others) assertUsable(config);
    if (listing) return refreshed(listing);
    const importer = others.find((project) => {
      if (!mayImport(project.config, fileName)) return false;
      this.#host.observer.triesImporter?.(project.config.path ?? '');
      return this.#keepOpen(refreshed(project)).reaches(fileName);
    });
    return importer ?? refreshed(this.#defaultProject(fileName, closestOf(fileName, others)));
  }

  /** The first project that lists the file, and those that were tried before it. */
  #search(
    fileName: string,
    preferred: readonly string[],
    maySweep: boolean,
  ): { listing?: Project; others: Project[] } {
    const others: Project[] = [];
    for (const project of this.#candidates(fileName, preferred)) {
      project.refreshConfig(maySweep);
      if (project.lists(fileName)) return { listing: project, others };
      others.push(project);
    }
    return { others };
  }

  /** Each tsconfig above the file, nearest first, followed by those that it references. */
  *#candidates(fileName: string, preferred: readonly string[]): Generator<Project> {
    const seen = new Set<string>();
    for (const configPath of preferred) yield* this.#withReferences(configPath, seen);
    for (const directory of ancestorsOf(path.dirname(fileName))) {
      for (const name of CONFIG_NAMES) {
        yield* this.#withReferences(childOf(directory, name), seen);
      }
    }
  }

  *#withReferences(configPath: string, seen: Set<string>): Generator<Project> {
    const project = seen.has(configPath) ? undefined : this.#configured(configPath);
    if (!project) return;
    seen.add(configPath);
    yield project;
    for (const reference of project.config.references) yield* this.#withReferences(reference, seen);
  }

  #configured(configPath: string): Project | undefined {
    if (!this.#exists(configPath)) return undefined;
    let project = this.#projects.get(configPath);
    if (!project) {
      this.#host.observer.readsConfig?.(configPath);
      project = new Project(this.compiler, this.#host, (onRead) =>
        this.compiler.readConfig(configPath, onRead),
      );
      this.#projects.set(configPath, project);
    }
    return project;
  }

  #defaultProject(
    fileName: string,
    closest: Project | undefined,
    isVerbatim = !isSource(fileName),
  ): Project {
    const directory = path.dirname(fileName);
    const standsAlone = isVerbatim || !fs.existsSync(fileName);
    const key = [standsAlone ? fileName : directory, closest?.config.path, isVerbatim].join('\0');
    let project = this.#projects.get(key);
    if (!project) {
      const only = standsAlone ? fileName : undefined;
      project = new Project(this.compiler, this.#host, () => ({
        ...defaultConfig(directory, only, closest?.config, this.compiler.version),
        isVerbatim,
      }));
      this.#projects.set(key, project);
    } else if (this.#host.watchesDisk || !project.lists(fileName)) project.reloadConfig();
    return project;
  }

  #keepOpen(project: Project): Project {
    this.#recent.delete(project);
    this.#recent.add(project);
    for (const oldest of this.#recent) {
      if (this.#recent.size <= MAX_OPEN_PROGRAMS) break;
      oldest.close();
      this.#recent.delete(oldest);
    }
    return project;
  }
}
