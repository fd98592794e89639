import type { EngineName } from '../driver';
import { SweepBudget } from '../project/sweep-budget';
import type { EngineObserver } from './observer';

export interface TypeServiceOptions {
  /** The engine that `'auto'` stands for. By default it is chosen for each project. */
  readonly engine?: EngineName | undefined;
  /** Where compilers are looked for if a file's own folder has none. */
  readonly cwd?: string;
  /**
   * Whether to notice changes on disk, as an editor needs. Without it, the host reports them with
   * `filesEdited` or `close`. The default is true.
   */
  readonly watchesDisk?: boolean;
  /**
   * Sets TypeScript 6's option of this name, at some cost in speed. Without it, a union is printed
   * in an order that depends on which files were checked before.
   */
  readonly stableTypeOrdering?: boolean;
  /** Lets TypeScript 7 start the programs that a tsconfig's `contentMappers` name. */
  readonly runsExternalCode?: boolean;
  /** Throws for a node that the compiler's tree lacks, where otherwise its type is `any`. */
  readonly throwsOnUnmatchedNode?: boolean;
  readonly observer?: EngineObserver;
  /** Hears each thing that the user should know, once. By default it is a process warning. */
  readonly onNote?: (note: string) => void;
}

/** The options of a type service, with their defaults, as its compilers and projects see them. */
export class Host {
  readonly cwd: string;
  readonly watchesDisk: boolean;
  readonly stableTypeOrdering: boolean;
  readonly runsExternalCode: boolean;
  readonly observer: EngineObserver;
  /** Until it is set, a compiler for which it is costly reports only the files and folders that it read. */
  isLongLived = false;
  readonly sweeps = new SweepBudget();
  readonly #onNote: (note: string) => void;
  readonly #noted = new Set<string>();

  constructor(options: TypeServiceOptions = {}) {
    this.cwd = options.cwd ?? process.cwd();
    this.watchesDisk = options.watchesDisk ?? true;
    this.stableTypeOrdering = options.stableTypeOrdering ?? false;
    this.runsExternalCode = options.runsExternalCode ?? false;
    this.observer = options.observer ?? {};
    this.#onNote = options.onNote ?? warn;
  }

  observed<Result>(work: () => Result): Result {
    return this.observer.around ? this.observer.around(work) : work();
  }

  /** Tells the user that a file's findings are not all that there are. */
  leftUnchecked(note: string): void {
    this.observer.leftUnchecked?.();
    this.note(note);
  }

  /** Only the first note on a topic is passed on. */
  note(text: string, topic = text): void {
    if (this.#noted.has(topic)) return;
    this.#noted.add(topic);
    this.#onNote(text);
  }
}

function warn(note: string): void {
  process.emitWarning(note, 'Veritype');
}
