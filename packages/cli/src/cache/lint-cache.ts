import fs from 'node:fs';
import v8 from 'node:v8';

import { version } from '../../package.json';
import type { FileList } from '../lint/results';
import type { Setup } from '../lint/target';
import type { Doubts, Entry } from './entry';
import { type Folders, Inputs, type Observation } from './inputs';
import { recordedWhile, type Recorder } from './recorder';
import { Recording, type RecordingChanges, type StoredRecording } from './recording';
import { Store } from './store';
import { Tracker } from './tracker/tracker';
import { type StoredGraphs, type TypeChanges, TypeGraphs } from './type-graphs';

/** The number is raised when the stored shape changes. Another Node or installation starts afresh. */
const FORMAT = [version, 3, process.version, __dirname].join(' ');
const MAX_FILE_LISTS = 16;

export interface CacheState {
  readonly recording: StoredRecording;
  readonly types: StoredGraphs;
  readonly lists: [string, { list: FileList; inputs: Observation[] }][];
  readonly entries: Map<string, Entry>;
}

/** Findings, with all that they were computed from. docs/command.md explains how it works. */
export class LintCache {
  readonly recording: Recording;
  readonly types: TypeGraphs;
  readonly #store: Store | undefined;
  readonly #tracker = new Tracker();
  readonly #lists: Map<string, { list: FileList; inputs: Inputs }>;
  readonly #entries: Map<string, Entry>;
  /** The files whose entries were stored since the inputs were last compared with the disk. */
  readonly #fresh = new Set<string>();
  /** What the latest list of files depends on. */
  #listInputs = new Inputs();
  #since = now();
  #isDirty = false;
  /** Set once this process holds, in a module or a rule's memory, what is no longer on disk. */
  isOutdated = false;

  /**
   * Opens the cache of a set-up, and starts to record.
   *
   * @param isKept False for one that lives in memory only.
   */
  static open(setup: Setup, isKept: boolean): LintCache {
    const wanted = new Store(setup.root, [setup, process.cwd(), process.env.VERITYPE_ENGINE]);
    const store = isKept && wanted.prepare() ? wanted : undefined;
    const bytes = store?.read(FORMAT);
    const cache = new LintCache(setup.root, store, bytes && (v8.deserialize(bytes) as CacheState));
    const changes = cache.recording.catchUpAtStart();
    if (changes.code) return new LintCache(setup.root, store).#record();
    cache.#doubt(changes, cache.types.catchUp(undefined));
    return cache.#record();
  }

  /** A worker's copy. What it adds goes back to the original through `add`. */
  static copyOf(root: string, state: CacheState): LintCache {
    return new LintCache(root, undefined, state).#record();
  }

  private constructor(root: string, store: Store | undefined, state?: CacheState) {
    this.#store = store;
    this.recording = new Recording(root, state?.recording);
    this.types = new TypeGraphs(state?.types);
    this.#entries = new Map(state?.entries);
    this.#lists = new Map(
      state?.lists.map(([key, { list, inputs }]) => [key, { list, inputs: new Inputs(inputs) }]),
    );
  }

  /** All that the findings depend on, but the linted files themselves. */
  get inputs(): Inputs[] {
    return [...this.recording.inputs, this.#listInputs, this.types.inputs];
  }

  async fileList(key: string, find: () => Promise<FileList>): Promise<FileList> {
    const known = this.#lists.get(key);
    if (known?.inputs.changes().length === 0) {
      this.#listInputs = known.inputs;
      return known.list;
    }
    const inputs = new Inputs();
    const recorder: Recorder = {
      read: (kind, subject) => inputs.note(kind === 'size' ? 'kind' : kind, subject),
      escaped: () => undefined,
    };
    this.#lists.delete(key);
    this.#listInputs = inputs;
    const list = await recordedWhile(recorder, find);
    this.#lists.set(key, { list, inputs });
    this.#isDirty = true;
    return list;
  }

  entryOf(file: string): Entry | undefined {
    const isUsable = !this.isOutdated && this.recording.obstacle === undefined;
    return isUsable ? this.#entries.get(file) : undefined;
  }

  /** @param entry Undefined to drop the file's. */
  store(file: string, entry: Entry | undefined): void {
    if (entry) this.#entries.set(file, entry);
    else this.#entries.delete(file);
    this.#fresh.add(file);
    this.#isDirty = true;
  }

  /** Takes in the changes on disk, in some folders or everywhere. */
  catchUp(folders: Folders): TypeChanges {
    this.#since = now();
    const changes = this.recording.catchUp(folders);
    const typeChanges = this.types.catchUp(folders);
    this.isOutdated ||= changes.outdatesProcess;
    this.#doubt(changes, typeChanges);
    return typeChanges;
  }

  /** Takes in what a worker found out about its files. */
  add(state: CacheState, files: readonly string[]): void {
    this.recording.add(state.recording);
    this.types.add(state.types);
    for (const file of files) this.store(file, state.entries.get(file));
  }

  toState(): CacheState {
    this.#tracker.flush();
    this.recording.noteLoadedModules();
    return {
      recording: this.recording.toStored(),
      types: this.types.toStored(),
      lists: [...this.#lists]
        .slice(-MAX_FILE_LISTS)
        .map(([key, { list, inputs }]) => [key, { list, inputs: inputs.all() }]),
      entries: this.#entries,
    };
  }

  save(): void {
    if (!this.#isDirty || this.isOutdated) return;
    this.#isDirty = false;
    this.#settle();
    if (this.recording.obstacle !== undefined) return;
    for (const file of this.#entries.keys()) if (!fs.existsSync(file)) this.#entries.delete(file);
    this.#store?.write(FORMAT, v8.serialize(this.toState()));
  }

  /** Stops recording. */
  close(): void {
    this.#tracker.remove();
  }

  #record(): this {
    this.#tracker.install();
    return this;
  }

  /** Marks the inputs that changed during the run, so that the next one takes them for changed. */
  #settle(): void {
    this.#tracker.flush();
    this.recording.noteLoadedModules();
    for (const inputs of this.recording.inputs) inputs.settle(this.#since);
    this.#listInputs.settle(this.#since);
    const unsettled = this.types.inputs.settle(this.#since);
    // A fingerprint may stand for another text than the one that the compiler saw.
    const texts = unsettled.filter(({ kind }) => kind === 'content').map(({ subject }) => subject);
    const unsure = this.types.projectsWith(texts);
    for (const file of this.#fresh) {
      const projects = this.#entries.get(file)?.fingerprint.projects ?? [];
      if (projects.some((project) => unsure.has(project))) this.#entries.delete(file);
    }
    this.#fresh.clear();
  }

  #doubt({ data, plugins }: RecordingChanges, { edited, isStructural }: TypeChanges): void {
    if (data) this.#lists.clear();
    if (!data && plugins.length === 0 && edited.length === 0 && !isStructural) return;
    for (const [file, entry] of this.#entries) {
      const own = entry.config.plugins.filter(
        (name) => plugins.includes(name) || entry.doubts?.plugins?.includes(name),
      );
      const hasGraphs = entry.fingerprint.projects.every((key) => this.types.graphs.has(key));
      const doubts: Doubts = {
        ...entry.doubts,
        ...((isStructural || !hasGraphs) && { types: true }),
        ...(data && { config: true }),
        ...(own.length > 0 && { plugins: own }),
      };
      if (Object.keys(doubts).length > 0) this.#entries.set(file, { ...entry, doubts });
    }
  }
}

/** File times are finer than this clock, so what was written just before must not look later. */
function now(): number {
  return Date.now() + 1;
}
