import fs from 'node:fs';
import path from 'node:path';

import type { DiskAccess, FileLinks, ProjectQuestion } from '@veritype/type-utils/internal';

import { version } from '../../package.json';
import type { FileList, Findings } from '../lint/results';
import type { Setup } from '../lint/target';
import { CodeCache } from './code-cache';
import { Inputs, type Observation } from './inputs';
import { MISSING, type ProbeKind } from './probes';
import { recordedBy, type Recorder, setRecorder, unrecorded } from './recorder';
import { SharedRecorder } from './shared-recorder';
import { installSpies } from './spies';
import { Store } from './store';

/** Raised when the stored shape changes. */
const FORMAT = `${version}/1`;
const MAX_FILE_LISTS = 16;
const SOURCE = /\.[cm]?[jt]sx?$/;

/** What a file's findings needed from the engine. */
export interface Needs {
  readonly questions: readonly ProjectQuestion[];
  /** Whether a rule looked at files of the program that this one may not import. */
  readonly seesProgram: boolean;
}

export interface Entry extends Needs {
  readonly digest: string;
  /** Stands for all that the answers to the questions depend on. */
  readonly fingerprint: string;
  /** Whether nothing that a compiler read has changed since the fingerprint was last checked. */
  readonly isCurrent: boolean;
  readonly findings: Findings;
  readonly engine: string | undefined;
}

/** The files of a program, in its order. */
export type Graph = readonly (FileLinks & { readonly fileName: string; readonly digest: string })[];

interface Stored {
  readonly format: string;
  readonly shared: Observation[];
  readonly compiler: Observation[];
  readonly lists: [string, { list: FileList; inputs: Observation[] }][];
  readonly graphs: [string, Graph][];
  readonly entries: [string, Entry][];
}

/**
 * Findings, with all that they were computed from, in three groups of inputs. A change to those of
 * the config and the rules drops everything; to those of a file list, that list; and to those of the
 * compilers, makes each entry prove itself by its fingerprint.
 */
export class LintCache {
  readonly #store: Store;
  readonly #code: CodeCache | undefined;
  readonly #configFile: string | undefined;
  readonly #recorder = new SharedRecorder(() => this.#shared);
  readonly #compilerRecorder = recorderOf((kind, subject) => this.noteForCompiler(kind, subject));
  readonly #shared: Inputs;
  readonly #lists: Map<string, Stored['lists'][number][1]>;
  readonly #entries: Map<string, Entry>;
  readonly #graphs: Map<string, Graph>;
  #compiler: Inputs;
  #isDirty = false;
  /** Set once this process holds, in a module or a rule's memory, what is no longer on disk. */
  #isOutdated = false;

  /** Opens the cache and starts to record. Undefined where none can be kept. */
  static open(setup: Setup): LintCache | undefined {
    const key = [setup, process.cwd(), process.env.VERITYPE_ENGINE];
    const store = new Store(setup.root, key);
    if (!store.prepare()) return undefined;
    const code = CodeCache.install(new Store(setup.root, [key, process.version, process.arch]));
    return new LintCache(store, code, setup);
  }

  private constructor(store: Store, code: CodeCache | undefined, setup: Setup) {
    const bytes = store.read();
    const found = bytes && (JSON.parse(bytes.toString()) as Stored);
    const shared = found?.format === formatHere() ? new Inputs(found.shared) : undefined;
    const stored = shared?.update().length === 0 ? found : undefined;
    this.#store = store;
    this.#code = code;
    this.#configFile = setup.config && fs.realpathSync(setup.config.file);
    this.#shared = stored && shared ? shared : new Inputs();
    this.#compiler = new Inputs(stored?.compiler);
    this.#lists = new Map(stored?.lists);
    this.#graphs = new Map(stored?.graphs);
    this.#entries = new Map(stored?.entries);
    this.#catchUpWithCompilerInputs();
    installSpies();
    setRecorder(this.#recorder);
    if (!stored)
      for (const file of Object.keys(require.cache)) this.#recorder.read('content', file);
  }

  /** What keeps this run's results from being stored, if the config or a rule does. */
  get obstacle(): string | undefined {
    const isConfigUnseen =
      this.#isDirty &&
      this.#configFile !== undefined &&
      !this.#shared.has('content', this.#configFile);
    return this.#recorder.escapedThrough ?? (isConfigUnseen ? 'a module loader' : undefined);
  }

  async fileList(key: string, find: () => Promise<FileList>): Promise<FileList> {
    const known = this.#lists.get(key);
    if (known && new Inputs(known.inputs).update().length === 0) return known.list;
    const inputs = new Inputs();
    this.#recorder.forListing = recorderOf((kind, subject) => inputs.note(kind, subject));
    const list = await find().finally(() => (this.#recorder.forListing = undefined));
    this.#lists.delete(key);
    this.#lists.set(key, { list, inputs: inputs.toJSON() });
    this.#isDirty = true;
    return list;
  }

  entryOf(file: string): Entry | undefined {
    return this.#isOutdated || this.#recorder.escapedThrough !== undefined
      ? undefined
      : this.#entries.get(file);
  }

  store(file: string, entry: Entry): void {
    this.#entries.set(file, entry);
    this.#isDirty = true;
  }

  /** A project's graph from a time when imports resolved as they do now. Its files may have changed. */
  graphOf(project: string): Graph | undefined {
    return this.#graphs.get(project);
  }

  storeGraph(project: string, graph: Graph): void {
    this.#graphs.set(project, graph);
  }

  recordForCompiler<Result>(work: () => Result): Result {
    return recordedBy(this.#compilerRecorder, work);
  }

  /** @returns The answer that is on record. */
  noteForCompiler(kind: DiskAccess | ProbeKind, subject: string): string {
    if (kind === 'variable') return '';
    const narrowed = kind === 'size' ? 'kind' : kind === 'entries' ? 'sources' : kind;
    return this.#compiler.note(narrowed, path.normalize(subject));
  }

  /** Some plugins have rules about deadlines. */
  dependOnDate(): void {
    this.#shared.note('date', '');
  }

  /** Takes in the changes that this process made to the disk. */
  catchUp(): void {
    this.#isOutdated ||= this.#shared.update().length > 0;
    this.#catchUpWithCompilerInputs();
  }

  save(): void {
    this.#code?.save();
    if (!this.#isDirty || this.#isOutdated || this.obstacle !== undefined) return;
    // After a change in mid-run there is no telling which version each result saw.
    this.#isOutdated = this.#shared.update().length + this.#compiler.update().length > 0;
    if (this.#isOutdated) return;
    unrecorded(() => {
      const stored: Stored = {
        format: formatHere(),
        shared: this.#shared.toJSON(),
        compiler: this.#compiler.toJSON(),
        lists: [...this.#lists].slice(-MAX_FILE_LISTS),
        graphs: [...this.#graphs],
        entries: [...this.#entries].filter(([file]) => fs.existsSync(file)),
      };
      this.#store.write(Buffer.from(JSON.stringify(stored)));
    });
    this.#isDirty = false;
  }

  #catchUpWithCompilerInputs(): void {
    const changes = this.#compiler.update();
    if (changes.length === 0) return;
    for (const [file, entry] of this.#entries)
      this.#entries.set(file, { ...entry, isCurrent: false });
    const areOnlyEdits = changes.every(
      ({ kind, subject, before, after }) =>
        kind === 'content' && SOURCE.test(subject) && before !== MISSING && after !== MISSING,
    );
    if (areOnlyEdits) return;
    this.#compiler = new Inputs();
    this.#graphs.clear();
  }
}

/** Another Node, or another installation of the command, starts afresh. */
function formatHere(): string {
  return [FORMAT, process.version, __dirname].join(' ');
}

function recorderOf(read: (kind: ProbeKind, subject: string) => unknown): Recorder {
  return { read, escaped: () => undefined };
}
