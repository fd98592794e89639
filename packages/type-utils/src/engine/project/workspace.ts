import fs from 'node:fs';
import path from 'node:path';

import type { Compiler, HeadStart, Overlay, Program, ProjectConfig } from '../compiler';
import { ancestorsOf } from '../installed-package';
import { rememberedBriefly } from '../remembered';
import { normalizeSource, readSource } from '../source-text';
import { assertUsable } from './config-errors';
import { defaultConfig, isScript } from './default-config';
import { engineObserver, observed, type ProjectQuestion } from './observer';
import { Project } from './project';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Files are linted folder by folder, so programs that were left long ago are rarely needed again. */
const MAX_OPEN_PROGRAMS = 8;

/** Finds the project of each file, as an editor does, and keeps those projects open. */
export class Workspace {
  readonly #projects = new Map<string, Project>();
  readonly #recent = new Set<Project>();
  readonly #linted = new Set<string>();
  readonly #existedOnce = rememberedBriefly((file: string) => fs.existsSync(file));
  /** The project that was found while the latest file was parsed. Its rules need not search again. */
  #parsed?: { readonly fileName: string; readonly project: Project };

  constructor(readonly compiler: Compiler) {}

  /**
   * The program in which `fileName` has the given text.
   *
   * @param preferred tsconfigs to try before those above the file.
   */
  programFor(fileName: string, text: string, preferred: readonly string[] = []): Program {
    return this.#answer('types', fileName, preferred, () =>
      this.#programFor(fileName, text, preferred),
    );
  }

  projectOf(fileName: string, preferred: readonly string[] = []): Project {
    return this.#answer('options', fileName, preferred, () =>
      this.#projectOf(fileName, preferred, false),
    );
  }

  /** Lets the compiler start on a file. One that comes round again is likely to have a new text. */
  foresee(project: Project, fileName: string): HeadStart | undefined {
    if (this.#linted.has(fileName)) return undefined;
    this.#parsed = { fileName, project };
    return project.foresee(fileName);
  }

  /** The tsconfig whose options apply to a file. It builds no program and refuses no tsconfig. */
  configOf(fileName: string, preferred: readonly string[] = []): ProjectConfig | undefined {
    return this.#answer('nearest-options', fileName, preferred, () =>
      this.#configOf(fileName, preferred),
    );
  }

  /** The project of a tsconfig, followed by all that it references. */
  projectsFrom(configPath: string): Project[] {
    return observed(() => [...this.#withReferences(configPath, new Set())]);
  }

  open(project: Project, overlay: Overlay): Program {
    this.#recent.delete(project);
    this.#recent.add(project);
    for (const oldest of this.#recent) {
      if (this.#recent.size <= MAX_OPEN_PROGRAMS) break;
      oldest.close();
      this.#recent.delete(oldest);
    }
    return observed(() => project.program(overlay));
  }

  #answer<Answer>(
    need: ProjectQuestion['need'],
    fileName: string,
    preferred: readonly string[],
    find: () => Answer,
  ): Answer {
    engineObserver()?.asked({ need, engine: this.compiler.engine, fileName, preferred });
    return observed(find);
  }

  #programFor(fileName: string, text: string, preferred: readonly string[]): Program {
    const parsed = this.#parsed?.fileName === fileName ? this.#parsed.project : undefined;
    this.#parsed = undefined;
    // A file that comes round again is a sign of an editor, where anything may have changed.
    const project = parsed ?? this.#projectOf(fileName, preferred, this.#linted.has(fileName));
    this.#linted.add(fileName);
    const source = normalizeSource(text);
    // Compilers differ in how many replacement characters an invalid byte sequence becomes.
    const isOnDisk = source === readSource(fileName) && !source.includes('\uFFFD');
    return this.open(project, new Map(isOnDisk ? [] : [[fileName, source]]));
  }

  #projectOf(fileName: string, preferred: readonly string[], thorough: boolean): Project {
    const candidates: Project[] = [];
    for (const project of this.#candidates(fileName, preferred)) {
      project.refresh(fileName, thorough);
      assertUsable(project.config);
      if (project.lists(fileName)) return project;
      candidates.push(project);
    }
    for (const project of candidates) {
      // The file may be newer than the listing.
      project.refresh(fileName, true);
      if (project.lists(fileName)) return project;
    }
    const mayBeImported = (project: Project): boolean =>
      /\.[cm]?tsx?$/.test(fileName) || project.config.options.allowJs === true;
    return (
      candidates.find((project) => mayBeImported(project) && project.reaches(fileName)) ??
      this.#defaultProject(fileName, closestOf(fileName, candidates))
    );
  }

  #configOf(fileName: string, preferred: readonly string[]): ProjectConfig | undefined {
    const candidates: Project[] = [];
    for (const project of this.#candidates(fileName, preferred)) {
      project.refresh(fileName, false);
      if (project.lists(fileName)) return project.config;
      candidates.push(project);
    }
    return closestOf(fileName, candidates)?.config;
  }

  /** Each tsconfig above the file, nearest first, followed by those that it references. */
  *#candidates(fileName: string, preferred: readonly string[]): Generator<Project> {
    const seen = new Set<string>();
    for (const configPath of preferred) yield* this.#withReferences(configPath, seen);
    for (const directory of ancestorsOf(path.dirname(fileName))) {
      for (const name of CONFIG_NAMES) {
        yield* this.#withReferences(path.posix.join(directory, name), seen);
      }
    }
  }

  *#withReferences(configPath: string, seen: Set<string>): Generator<Project> {
    if (seen.has(configPath) || !this.#exists(configPath)) return;
    seen.add(configPath);
    const project = this.#project(configPath, path.dirname(configPath), () =>
      this.compiler.readConfig(configPath),
    );
    yield project;
    for (const reference of project.config.references) yield* this.#withReferences(reference, seen);
  }

  /** An observer lints once, and checks for itself that the disk stood still meanwhile. */
  #exists(configPath: string): boolean {
    return engineObserver() ? this.#existedOnce(configPath) : fs.existsSync(configPath);
  }

  #defaultProject(fileName: string, closest: Project | undefined): Project {
    const directory = path.dirname(fileName);
    const standsAlone = !isScript(fileName) || !fs.existsSync(fileName);
    const key = `${standsAlone ? fileName : directory}\0${closest?.config.path ?? ''}`;
    const project = this.#project(key, directory, () =>
      defaultConfig(
        directory,
        standsAlone ? fileName : undefined,
        closest?.config,
        this.compiler.version,
      ),
    );
    project.refresh(fileName, true);
    return project;
  }

  #project(key: string, directory: string, readConfig: () => ProjectConfig): Project {
    let project = this.#projects.get(key);
    if (!project)
      this.#projects.set(key, (project = new Project(this.compiler, directory, readConfig)));
    return project;
  }
}

/** The project that has files nearest to this one. */
function closestOf(fileName: string, projects: readonly Project[]): Project | undefined {
  for (const directory of ancestorsOf(path.dirname(fileName))) {
    const prefix = `${directory}/`;
    const found = projects.find(({ config }) => config.fileNames.some((f) => f.startsWith(prefix)));
    if (found) return found;
  }
  return undefined;
}
