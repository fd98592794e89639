import type { EngineName } from '../driver';

/** What linting a file asked of its project: the nearest options, its own options, or its types. */
export interface ProjectQuestion {
  readonly need: 'nearest-options' | 'options' | 'types';
  readonly engine: EngineName;
  readonly fileName: string;
  readonly preferred: readonly string[];
}

export type DiskAccess = 'content' | 'entries' | 'kind' | 'realpath';

export type DiskListener = (access: DiskAccess, path: string) => void;

/** Lets a host see what its results depend on. Observing never changes a result. */
export interface EngineObserver {
  /** Runs work in which whatever is read from disk is read for a compiler. */
  around?<Result>(work: () => Result): Result;
  asked?(question: ProjectQuestion): void;
  /** A compiler is about to read a tsconfig. */
  readsConfig?(configPath: string): void;
  /** The program of a tsconfig is about to be searched for a file that no tsconfig lists. */
  triesImporter?(configPath: string): void;
  /** A rule was told something about all files of a program, imported or not. */
  searchedProgram?(): void;
  /** A holder of a classic program took one file out of it, or with no name, all of them. */
  readonly browsed?: (fileName?: string) => void;
  /** A rule gave up on a part of the linted file, so its findings are not all that there are. */
  readonly leftUnchecked?: () => void;
  /** A package asked for a classic program while TypeScript 7 was answering our rules. */
  readonly startedSecondCompiler?: (packageName: string | undefined) => void;
}
