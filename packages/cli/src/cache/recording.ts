import os from 'node:os';
import path from 'node:path';

import { directoriesUpFrom, isWithin } from '../paths';
import { type Change, type Folders, Inputs, type Observation } from './inputs';
import { MISSING, type ProbeKind } from './probes';
import type { Recorder } from './recorder';

/** Where loaders keep what they transpiled. The source that it came from is recorded. */
const PACKAGE_CACHE = /[\\/]node_modules[\\/]\.cache([\\/]|$)/;
const TEMPORARY_CACHE = /^[\\/](tsx-\d+|(node-)?jiti)([\\/]|$)/;
const TEMPORARY = os.tmpdir();
const MODULE = /\.([cm]?[jt]sx?|node)$/;

export interface StoredRecording {
  readonly code: Observation[];
  readonly data: Observation[];
  readonly imports: Observation[];
  readonly importPlugins: string[];
  readonly opaquePlugins: [name: string, escape: string][];
  readonly configEscape: string | undefined;
  readonly obstacle: string | undefined;
}

/** What has changed, of all that was read outside the compilers. */
export interface RecordingChanges {
  readonly code: boolean;
  readonly data: boolean;
  readonly imports: boolean;
  /** The plugins whose rules must run again. */
  readonly plugins: readonly string[];
  /** Whether a process that has loaded the config would still hold the old state in its memory. */
  readonly outdatesProcess: boolean;
}

/**
 * What the config, the plugins and the rules read. Any of them may keep what it read for later files,
 * so the inputs are not those of one file. They are grouped by how much a change puts in doubt.
 */
export class Recording {
  /** Modules, and what ESLint, a parser or our own rules read. A change voids every finding. */
  readonly #code: Inputs;
  /** What else the config and other plugins read. After a change, their rules run again. */
  #data: Inputs;
  /** What import plugins read, which is every imported file. After a change, only they run again. */
  #imports: Inputs;
  readonly #importPlugins: Set<string>;
  /** The plugins whose reads cannot be seen, with the reason. Their rules run every time. */
  readonly #opaquePlugins: Map<string, string>;
  /** The same for the config, which then counts as changed every time. */
  #configEscape: string | undefined;
  readonly #root: string;
  readonly #moduleDirectories = new Set<string>();
  readonly #pluginRecorders = new Map<string, Recorder>();
  /** What keeps all results from being stored: a way in which a parser or processor escaped. */
  obstacle: string | undefined;

  readonly whileConfiguring = this.#recorderOf(
    (kind, subject) => (isModule(kind, subject) || kind === 'require' ? this.#code : this.#data),
    (through) => (this.#configEscape ??= through),
  );

  readonly whileLinting = this.#recorderOf(
    (kind) => (kind === 'argument' || kind === 'arguments' ? this.#data : this.#code),
    (through) => (this.obstacle ??= through),
  );

  constructor(root: string, stored?: StoredRecording) {
    this.#root = root;
    this.#code = new Inputs(stored?.code);
    this.#data = new Inputs(stored?.data);
    this.#imports = new Inputs(stored?.imports);
    this.#importPlugins = new Set(stored?.importPlugins);
    this.#opaquePlugins = new Map(stored?.opaquePlugins);
    this.#configEscape = stored?.configEscape;
  }

  get inputs(): Inputs[] {
    return [this.#code, this.#data, this.#imports];
  }

  /** Says why the cache saves less than it could. */
  notes(): string[] {
    const unseen = (escape: string): string => `uses ${escape}, whose reads cannot be seen.`;
    if (this.obstacle !== undefined) {
      return [`Nothing was cached: a parser or a processor ${unseen(this.obstacle)}`];
    }
    if (this.#configEscape !== undefined) {
      return [
        `The config and the rules of other plugins run every time: the config ${unseen(this.#configEscape)}`,
      ];
    }
    return [...this.#opaquePlugins].map(
      ([name, escape]) => `The rules of \`${name}\` run every time: the plugin ${unseen(escape)}`,
    );
  }

  /** For the time in which a rule of that plugin runs. */
  forPlugin(name: string, followsImports: boolean): Recorder {
    let recorder = this.#pluginRecorders.get(name);
    if (!recorder) {
      if (followsImports) this.#importPlugins.add(name);
      recorder = this.#recorderOf(
        () => (followsImports ? this.#imports : this.#data),
        (through) => this.#opaquePlugins.set(name, through),
      );
      this.#pluginRecorders.set(name, recorder);
    }
    return recorder;
  }

  /** Some plugins have rules about deadlines. */
  dependOnDate(): void {
    this.#data.note('date', '');
  }

  isReadByConfig(file: string): boolean {
    return this.#code.has('content', file) || this.#data.has('content', file);
  }

  /** A loader that was registered before the command started hides what it loads. */
  expectRead(configFile: string): void {
    if (!this.#code.has('content', configFile)) this.#configEscape ??= 'a module loader';
  }

  /** Records the modules that were loaded while nothing was recorded, such as the command's own. */
  noteLoadedModules(): void {
    for (const file of Object.keys(require.cache)) {
      if (isModule('content', file)) this.whileLinting.read('content', file);
    }
  }

  /** For a new process, which will read again whatever has changed. */
  catchUpAtStart(): RecordingChanges {
    const changes = this.catchUp(undefined);
    const data = changes.data || this.#configEscape !== undefined;
    if (data) {
      this.#data = new Inputs();
      this.#configEscape = undefined;
      this.#opaquePlugins.clear();
    }
    if (changes.imports) this.#imports = new Inputs();
    return { ...changes, data };
  }

  catchUp(folders: Folders): RecordingChanges {
    const code = this.#code.update(folders).length > 0;
    const data = this.#data.update(folders).length > 0;
    const imports = this.#imports.update(folders);
    return {
      code,
      data,
      imports: imports.length > 0,
      plugins: [...this.#opaquePlugins.keys(), ...(imports.length > 0 ? this.#importPlugins : [])],
      // Import plugins read a file again once it is edited, but remember where imports lead.
      outdatesProcess: code || data || !imports.every(isEditOfSource),
    };
  }

  /** Takes in what a worker recorded. */
  add(other: StoredRecording): void {
    this.#code.add(other.code);
    this.#data.add(other.data);
    this.#imports.add(other.imports);
    for (const name of other.importPlugins) this.#importPlugins.add(name);
    for (const [name, escape] of other.opaquePlugins) this.#opaquePlugins.set(name, escape);
    this.#configEscape ??= other.configEscape;
    this.obstacle ??= other.obstacle;
  }

  toStored(): StoredRecording {
    return {
      code: this.#code.all(),
      data: this.#data.all(),
      imports: this.#imports.all(),
      importPlugins: [...this.#importPlugins],
      opaquePlugins: [...this.#opaquePlugins],
      configEscape: this.#configEscape,
      obstacle: this.obstacle,
    };
  }

  #recorderOf(
    inputsFor: (kind: ProbeKind, subject: string) => Inputs,
    escaped: (through: string) => unknown,
  ): Recorder {
    const read = (kind: ProbeKind, subject: string): void => {
      if (isToolCache(subject)) return;
      const inputs = inputsFor(kind, subject);
      inputs.note(kind, subject);
      // Import plugins read the project's files as text, and load only installed ones.
      const isLoaded = inputs !== this.#imports || subject.includes('node_modules');
      if (isLoaded && isModule(kind, subject)) this.#noteSurroundings(path.dirname(subject));
    };
    return { read, escaped };
  }

  /** What Node consults, out of sight, to resolve a module's imports. */
  #noteSurroundings(start: string): void {
    if (this.#moduleDirectories.has(start)) return;
    for (const directory of directoriesUpFrom(start)) {
      if (this.#moduleDirectories.has(directory)) return;
      this.#moduleDirectories.add(directory);
      this.#code.note('manifest', path.join(directory, 'package.json'));
      this.#code.note('packages', path.join(directory, 'node_modules'));
      const isOwn = directory === start || isWithin(this.#root, directory);
      if (isOwn && !directory.includes('node_modules')) this.#code.note('links', directory);
    }
  }
}

function isModule(kind: ProbeKind, subject: string): boolean {
  return kind === 'content' && MODULE.test(subject);
}

function isEditOfSource({ kind, subject, answer, newAnswer }: Change): boolean {
  const isAboutText = kind === 'content' || kind === 'size';
  const isOwnSource = MODULE.test(subject) && !subject.includes('node_modules');
  return isAboutText && isOwnSource && answer !== MISSING && newAnswer !== MISSING;
}

function isToolCache(file: string): boolean {
  const isTemporary =
    file.startsWith(TEMPORARY) && TEMPORARY_CACHE.test(file.slice(TEMPORARY.length));
  return isTemporary || PACKAGE_CACHE.test(file);
}
