import { isDeepStrictEqual } from 'node:util';

import type { Compiler, HeadStart, Overlay, Program, ProjectConfig } from '../compiler';
import type { Host } from '../service/host';
import type { DiskListener } from '../service/observer';
import { readSource } from '../source-text';
import { DiskWatch } from './disk-watch';

/** So few paths are checked for every file. */
const CHEAP_PATH_COUNT = 100;

type ConfigReader = (onRead: DiskListener | undefined) => ProjectConfig;

interface OpenProgram {
  readonly program: Program;
  readonly overlay: Overlay;
  /** What this program and those before it read. */
  readonly watch: DiskWatch;
  /** Its files whose text on disk has changed since. */
  readonly edited: Set<string>;
  isStale: boolean;
  fileNames?: ReadonlySet<string>;
}

/** A tsconfig, or a default project, whose program follows the disk and the text being linted. */
export class Project {
  readonly #compiler: Compiler;
  readonly #host: Host;
  readonly #readConfig: ConfigReader;
  #configWatch = new DiskWatch();
  #config: ProjectConfig;
  #roots: ReadonlySet<string>;
  #open?: OpenProgram;

  constructor(compiler: Compiler, host: Host, readConfig: ConfigReader) {
    this.#compiler = compiler;
    this.#host = host;
    this.#readConfig = readConfig;
    this.#config = readConfig(this.#listenerFor(this.#configWatch));
    this.#roots = new Set(this.#config.fileNames);
  }

  get config(): ProjectConfig {
    return this.#config;
  }

  /** Catches up with changes to the tsconfig, and to the folders that it includes. */
  refreshConfig(maySweep: boolean): void {
    const watch = this.#configWatch;
    if (!this.#sweeps(watch, maySweep)) return;
    const { edited, hasMoved } = this.#host.sweeps.charge(() => watch.changes());
    if (hasMoved || edited.length > 0) this.reloadConfig();
  }

  /** Catches up with changes to `fileName`, and if it may, to all that the program looked for. */
  refreshProgram(fileName: string, maySweep: boolean): this {
    if (!this.#open) return this;
    const { watch } = this.#open;
    const { edited, hasMoved } = this.#sweeps(watch, maySweep)
      ? this.#host.sweeps.charge(() => watch.changes())
      : watch.changes(fileName);
    if (hasMoved) this.#open.isStale = true;
    else this.filesEdited(edited);
    return this;
  }

  reloadConfig(): void {
    this.#configWatch = new DiskWatch();
    const config = this.#readConfig(this.#listenerFor(this.#configWatch));
    if (isDeepStrictEqual(comparable(config), comparable(this.#config))) return;
    this.#config = config;
    this.#roots = new Set(config.fileNames);
    if (this.#open) this.#open.isStale = true;
  }

  filesEdited(fileNames: readonly string[]): void {
    const open = this.#open;
    if (!open) return;
    for (const name of fileNames) {
      // A package.json or a tsconfig decides where imports lead.
      if (name.endsWith('.json')) open.isStale = true;
      else if (fileNamesOf(open).has(name)) open.edited.add(name);
    }
  }

  /** Whether `files` or `include` names the file. */
  lists(fileName: string): boolean {
    return this.#roots.has(fileName);
  }

  /** Whether the file is part of the program, if only because another imports it. */
  reaches(fileName: string): boolean {
    return fileNamesOf(this.#update(this.#open?.overlay ?? new Map())).has(fileName);
  }

  program(overlay: Overlay): Program {
    return this.#update(overlay).program;
  }

  /** It never opens or changes a program, since the rules may be at work on the present one. */
  foresee(fileName: string): HeadStart | undefined {
    const open = this.#open;
    if (!open) this.#compiler.foresee?.(this.#config);
    return open && isCurrent(open) ? open.program.foresee?.(fileName) : undefined;
  }

  /** Frees the program. It is opened again when it is next needed. */
  close(): void {
    this.#open?.program.dispose();
    this.#open = undefined;
  }

  #update(overlay: Overlay): OpenProgram {
    const before = this.#open;
    if (before && isCurrent(before) && isSameOverlay(before.overlay, overlay)) return before;
    const reusable = before && !before.isStale && [...before.edited].every(isPlainText);
    const watch = reusable ? before.watch : this.#newProgramWatch();
    const program = reusable
      ? before.program.update(overlay, before.edited)
      : this.#compiler.openProgram(this.#config, overlay, this.#listenerFor(watch));
    before?.program.dispose();
    return (this.#open = { program, overlay, watch, edited: new Set(), isStale: false });
  }

  #newProgramWatch(): DiskWatch {
    const watch = new DiskWatch();
    // Even on a disk that is said to stand still, a file's tree must be that of the linted text.
    if (!this.#host.watchesDisk) for (const name of this.#roots) watch.note('content', name);
    return watch;
  }

  #sweeps(watch: DiskWatch, maySweep: boolean): boolean {
    return this.#host.watchesDisk && (maySweep || watch.size <= CHEAP_PATH_COUNT);
  }

  #listenerFor(watch: DiskWatch): DiskListener | undefined {
    return this.#host.watchesDisk ? watch.note : undefined;
  }
}

function isCurrent({ isStale, edited }: OpenProgram): boolean {
  return !isStale && edited.size === 0;
}

function fileNamesOf(open: OpenProgram): ReadonlySet<string> {
  return (open.fileNames ??= new Set(open.program.fileNames()));
}

/** Without the syntax tree that a classic compiler hides in the options. */
function comparable(config: ProjectConfig): object {
  return { ...config, options: { ...config.options } };
}

/** Whether we read the file as a compiler would: it is UTF-8. */
function isPlainText(fileName: string): boolean {
  return /[\0\uFFFD]/.exec(readSource(fileName) ?? '\0') === null;
}

function isSameOverlay(left: Overlay, right: Overlay): boolean {
  return left.size === right.size && [...left].every(([name, text]) => right.get(name) === text);
}
