import { VeritypeError } from '@veritype/type-utils';
import {
  type EngineObserver,
  engineOverride,
  isExternalCodeAllowed,
  type ProjectQuestion,
  toCompilerPath,
  TypeService,
} from '@veritype/type-utils/internal';

import { recordedBy } from '../cache/recorder';
import type { TypeGraphs } from '../cache/type-graphs';
import { printNote } from '../report/terminal';

export interface EngineUse {
  readonly questions: ProjectQuestion[];
  /** The tsconfigs whose programs were searched for a file that none lists. */
  readonly importersTried: Set<string>;
  /** Whether a rule was cut short, which a note has said. */
  isIncomplete?: boolean;
  /** Whether a rule's findings in this file depend on all files of the program. */
  seesProgram?: boolean;
  /** A problem with the project or the compiler, which the parser would pass off as a syntax error. */
  problem?: unknown;
}

/** Follows what the engine does for each file, and tells the cache what the compilers read. */
export class EngineWatch {
  readonly service: TypeService;
  /** Undefined between files, when the command asks for its own purposes. */
  #use: EngineUse | undefined;
  #fileName = '';
  /** The tsconfigs that were read, until someone takes them out. */
  readonly newConfigs: string[] = [];
  /** It stays set, because a rule may keep what it saw for later files. */
  wasProgramBrowsed = false;

  constructor(graphs: TypeGraphs | undefined) {
    const observer: EngineObserver = {
      around: (work) => {
        try {
          return recordedBy(graphs, work);
        } catch (error) {
          if (this.#use) this.#use.problem ??= error;
          throw error;
        }
      },
      asked: (question) => {
        const { questions = [] } = this.#use ?? {};
        const isSame = ({ need, engine, fileName }: ProjectQuestion): boolean =>
          need === question.need && engine === question.engine && fileName === question.fileName;
        if (!questions.some(isSame)) questions.push(question);
      },
      // Hearing of the native compiler's reads would double a run's time, so `Lookups` works them out.
      readsConfig: (configPath) => {
        graphs?.read('content', configPath);
        this.newConfigs.push(configPath);
      },
      triesImporter: (configPath) => this.#use?.importersTried.add(configPath),
      searchedProgram: () => {
        if (this.#use) this.#use.seesProgram = true;
      },
      leftUnchecked: () => {
        if (this.#use) this.#use.isIncomplete = true;
      },
      browsed: (fileName) => {
        this.wasProgramBrowsed ||= fileName?.toLowerCase() !== this.#fileName;
      },
      startedSecondCompiler: (packageName) => {
        printNote(
          `${packageName ?? 'A rule'} asked for the classic API of TypeScript, so a second compiler runs beside TypeScript 7. That takes time and memory; \`--engine classic\` uses that one alone.`,
        );
      },
    };
    this.service = new TypeService({
      engine: engineOverride(),
      runsExternalCode: isExternalCodeAllowed(),
      // The cache checks for itself that the disk stood still.
      watchesDisk: false,
      // A run that lints only some files must print the same types as one that lints all.
      stableTypeOrdering: true,
      observer,
      onNote: printNote,
    }).makeCurrent();
  }

  /** The returned record fills until `end`. */
  begin(file: string): EngineUse {
    this.#fileName = toCompilerPath(file).toLowerCase();
    return (this.#use = { questions: [], importersTried: new Set() });
  }

  end(): void {
    this.#use = undefined;
  }

  /** Makes the compilers forget the disk as it was. */
  restart(): void {
    this.service.close();
  }
}

/** The engine that served a file's types. */
export function engineOf({ questions }: EngineUse): string | undefined {
  const typed = questions.find(({ need }) => need !== 'nearest-options');
  if (!typed) return undefined;
  const { engine, version } = TypeService.current.workspaceFor(
    typed.fileName,
    typed.engine,
  ).compiler;
  return `${engine} engine (TypeScript ${version})`;
}

export function isSetupProblem(error: unknown): error is VeritypeError {
  return error instanceof VeritypeError;
}
