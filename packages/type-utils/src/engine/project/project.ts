import path from 'node:path';

import type { Compiler, HeadStart, Overlay, Program, ProjectConfig } from '../compiler';
import { ancestorsOf } from '../installed-package';
import { DiskWatch } from './disk-watch';

/** A tsconfig, or a default project, whose program follows the disk and the text being linted. */
export class Project {
  readonly #compiler: Compiler;
  readonly #directory: string;
  readonly #readConfig: () => ProjectConfig;
  #watch = new DiskWatch();
  #config: ProjectConfig;
  #roots: ReadonlySet<string>;
  #open?: { program: Program; overlay: Overlay; fileNames?: ReadonlySet<string> };
  #isStale = false;

  constructor(compiler: Compiler, directory: string, readConfig: () => ProjectConfig) {
    this.#compiler = compiler;
    this.#directory = directory;
    this.#readConfig = readConfig;
    this.#config = this.#load();
    this.#roots = new Set(this.#config.fileNames);
  }

  get config(): ProjectConfig {
    return this.#config;
  }

  /** Catches up with the disk: with `fileName` always, and with everything if `thorough`. */
  refresh(fileName: string, thorough: boolean): void {
    if (!this.#watch.hasChanged(fileName, thorough)) return;
    this.#watch = new DiskWatch();
    this.#config = this.#load();
    this.#roots = new Set(this.#config.fileNames);
    this.#isStale = true;
  }

  /** Whether `files` or `include` names the file. */
  lists(fileName: string): boolean {
    return this.#roots.has(fileName);
  }

  /** Whether the file is part of the program, if only because another imports it. */
  reaches(fileName: string): boolean {
    if (this.#roots.size === 0) return false;
    const program = this.program(this.#open?.overlay ?? new Map());
    const fileNames = this.#open?.fileNames ?? new Set(program.fileNames());
    if (this.#open) this.#open.fileNames = fileNames;
    return fileNames.has(fileName);
  }

  program(overlay: Overlay): Program {
    const before = this.#open;
    if (before && !this.#isStale && isSameOverlay(before.overlay, overlay)) return before.program;
    const isFresh = !before || this.#isStale;
    const program = isFresh
      ? this.#compiler.openProgram(this.#config, overlay)
      : before.program.withOverlay(overlay);
    this.#watchFiles([...program.fileNames(), ...(isFresh ? program.configFileNames() : [])]);
    before?.program.dispose();
    this.#open = { program, overlay };
    this.#isStale = false;
    return program;
  }

  /** It never opens or changes a program, since the rules may be at work on the present one. */
  foresee(fileName: string): HeadStart | undefined {
    if (!this.#open) this.#compiler.foresee?.(this.#config);
    return this.#isStale ? undefined : this.#open?.program.foresee?.(fileName);
  }

  /** Frees the program. It is opened again when it is next needed. */
  close(): void {
    this.#open?.program.dispose();
    this.#open = undefined;
  }

  #load(): ProjectConfig {
    const config = this.#readConfig();
    this.#watchFiles([...config.sources, ...config.fileNames]);
    this.#watch.add([this.#directory]);
    for (const directory of ancestorsOf(this.#directory)) {
      const packages = path.join(directory, 'node_modules');
      this.#watch.add([
        packages,
        path.join(packages, '@types'),
        path.join(directory, 'package.json'),
      ]);
    }
    return config;
  }

  /** Watches the files, and the directories in which a new file could join them. */
  #watchFiles(fileNames: readonly string[]): void {
    const watched = fileNames.filter((name) => !/\/lib\.[\w.]*d\.ts$/.test(name));
    this.#watch.add(watched);
    for (const parent of new Set(watched.map((name) => path.dirname(name)))) {
      if (parent.includes('/node_modules/')) continue;
      for (const directory of ancestorsOf(parent)) {
        this.#watch.add([directory]);
        if (!directory.startsWith(`${this.#directory}/`)) break;
      }
    }
  }
}

function isSameOverlay(left: Overlay, right: Overlay): boolean {
  return left.size === right.size && [...left].every(([name, text]) => right.get(name) === text);
}
