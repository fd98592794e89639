import {
  closeWorkspaces,
  observeEngine,
  type ProjectQuestion,
  toCompilerPath,
  VeritypeError,
  workspaceFor,
} from '@veritype/type-utils/internal';

import type { LintCache } from '../cache/lint-cache';

export interface EngineUse {
  readonly questions: ProjectQuestion[];
  /** A problem with the project or the compiler, which the parser would pass off as a syntax error. */
  problem?: unknown;
}

/** Follows what the engine does for each file, and tells the cache what the compilers read. */
export class EngineWatch {
  #use: EngineUse = { questions: [] };
  #fileName = '';
  /** It stays set, because a rule may keep what it saw for later files. */
  wasProgramBrowsed = false;

  constructor(cache: LintCache | undefined) {
    closeWorkspaces();
    observeEngine({
      around: (work) => {
        try {
          return cache ? cache.recordForCompiler(work) : work();
        } catch (error) {
          this.#use.problem ??= error;
          throw error;
        }
      },
      asked: (question) => {
        const { questions } = this.#use;
        const isSame = ({ need, engine, fileName }: ProjectQuestion): boolean =>
          need === question.need && engine === question.engine && fileName === question.fileName;
        if (!questions.some(isSame)) questions.push(question);
      },
      accessing: cache?.noteForCompiler.bind(cache),
      browsed: (fileName) => {
        this.wasProgramBrowsed ||= fileName?.toLowerCase() !== this.#fileName;
      },
    });
  }

  /** The returned record fills until `end`. */
  begin(file: string): EngineUse {
    this.#fileName = toCompilerPath(file).toLowerCase();
    return (this.#use = { questions: [] });
  }

  end(): void {
    this.#use = { questions: [] };
  }

  /** Makes the compilers forget the disk as it was. */
  restart(): void {
    closeWorkspaces();
  }
}

/** The engine that served a file's types. */
export function engineOf({ questions }: EngineUse): string | undefined {
  const typed = questions.find(({ need }) => need !== 'nearest-options');
  if (!typed) return undefined;
  const { engine, version } = workspaceFor(typed.fileName, typed.engine).compiler;
  return `${engine} engine (TypeScript ${version})`;
}

export function isSetupProblem(error: unknown): error is VeritypeError {
  return error instanceof VeritypeError;
}
