import type { EngineName } from '../driver';

/** What linting a file asked of its project: the nearest options, its own options, or its types. */
export interface ProjectQuestion {
  readonly need: 'nearest-options' | 'options' | 'types';
  readonly engine: EngineName;
  readonly fileName: string;
  readonly preferred: readonly string[];
}

export type DiskAccess = 'content' | 'entries' | 'kind' | 'realpath';

/** Lets a command that lints once, and then exits, see what its results depend on. */
export interface EngineObserver {
  /** Runs work in which whatever is read from disk is read for a compiler. */
  around<Result>(work: () => Result): Result;
  asked(question: ProjectQuestion): void;
  /** A compiler's own process is about to read the disk. Listening costs a round trip for each read. */
  readonly accessing?: (access: DiskAccess, path: string) => void;
  /** A holder of a classic program took one file out of it, or with no name, all of them. */
  browsed(fileName?: string): void;
}

let current: EngineObserver | undefined;

/** Compilers that are already running do not report to a new observer: close them first. */
export function observeEngine(observer: EngineObserver): void {
  current = observer;
}

export function engineObserver(): EngineObserver | undefined {
  return current;
}

export function observed<Result>(work: () => Result): Result {
  return current ? current.around(work) : work();
}
