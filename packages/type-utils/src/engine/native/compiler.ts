import fs from 'node:fs';
import path from 'node:path';

import type * as Api from '@typescript/native/sync';

import { VeritypeError } from '../../errors';
import type { Compiler, CompilerDiagnostic, Overlay, Program, ProjectConfig } from '../compiler';
import { Checker } from '../model/checker';
import { observed } from '../project/observer';
import { readSource, toCompilerPath } from '../source-text';
import { NativeDriver } from './driver';
import { linksOf } from './file-links';
import type { NativeModule } from './load';
import { ProgramFiles } from './program-files';
import { Session } from './session';

/** Opens programs in a TypeScript 7 child process, which ends when this one does. */
export class NativeCompiler implements Compiler {
  readonly engine = 'native';
  readonly version: string;
  readonly #module: NativeModule;
  readonly #api: Api.API;
  readonly #session: Session;
  #hasGuessed = false;

  constructor(module: NativeModule) {
    this.#module = module;
    this.#session = observed(() => new Session(module));
    this.#api = this.#session.api;
    this.version = module.version;
  }

  readConfig(configPath: string): ProjectConfig {
    const parsed = this.#api.parseConfigFile(configPath);
    // Only the plain reader reports malformed JSON.
    const { error } = this.#api.readConfigFile(configPath);
    return {
      path: configPath,
      sources: [configPath],
      fileNames: parsed.fileNames,
      options: { ...parsed.options },
      references: parsed.projectReferences?.map((each) => configFileAt(each.path)) ?? [],
      errors: [...(error ? [error] : []), ...parsed.errors].map(toDiagnostic),
    };
  }

  /** Only once, since a guess that is wrong keeps its program in memory. */
  foresee({ path }: ProjectConfig): void {
    const { connection } = this.#session;
    // What an earlier guess read may have changed since.
    connection.forget();
    if (path === undefined || this.#hasGuessed) return;
    this.#hasGuessed = true;
    const fileSystem = { kind: 'layer', files: {} } as const;
    const step = this.#api.createSnapshot.gen({ openProjects: [path], fileSystem }).next();
    if (!step.done) connection.foresee(step.value.method, JSON.stringify(step.value.params));
  }

  openProgram(config: ProjectConfig, overlay: Overlay): Program {
    const fileSystem = { kind: 'layer', files: Object.fromEntries(overlay) } as const;
    if (config.path !== undefined) {
      const snapshot = this.#api.createSnapshot({ openProjects: [config.path], fileSystem });
      return this.#program(snapshot, snapshot.getConfiguredProject(config.path), overlay);
    }
    const snapshot = this.#api.createSnapshot({
      createPrograms: [{ rootFiles: config.fileNames, compilerOptions: config.options }],
      fileSystem,
    });
    return this.#program(snapshot, snapshot.operation.createdPrograms[0].getProject(), overlay);
  }

  isAlive(): boolean {
    return !this.#session.connection.hasEnded;
  }

  close(): void {
    try {
      this.#api.close();
    } catch {
      // It closes the connection even if the process is no longer there to say goodbye to.
    }
  }

  #program(
    snapshot: Api.Snapshot,
    project: Api.Project | undefined,
    overlay: Overlay,
    files = new ProgramFiles(),
  ): Program {
    if (!project) {
      throw new VeritypeError('TypeScript 7 could not open the project. Run `tsc` to see why.');
    }
    let names: readonly string[] | undefined;
    const fileNames = (): readonly string[] => (names ??= project.program.getSourceFileNames());
    const driver = new NativeDriver(this.#session, snapshot, project, () =>
      files.list(fileNames(), overlay),
    );
    return {
      checker: new Checker(driver, this.version),
      foresee: (fileName) => driver.linted.foresee(fileName),
      fileNames,
      configFileNames: () => project.program.getConfigFileNames(),
      linksOf: (fileName) => linksOf(this.#module, project, driver, fileName),
      diagnostics: (names) => this.#diagnostics(project.program, names),
      withOverlay: (next) => {
        const updated = snapshot.update({
          fileSystem: layerBetween(overlay, next),
          ensurePrograms: true,
        });
        return this.#program(updated, updated.getProject(project.id), next, files);
      },
      dispose: () => {
        snapshot.dispose();
      },
    };
  }

  #diagnostics(program: Api.Program, fileNames: readonly string[]): CompilerDiagnostic[] {
    if (fileNames.length === 0) return [];
    const { declaration, composite } = program.getCompilerOptions();
    return [
      ...program
        .getSyntacticDiagnostics(fileNames)
        .map((error) => ({ ...toDiagnostic(error), isSyntactic: true })),
      ...[
        ...program.getSemanticDiagnostics(fileNames),
        ...(declaration === true || composite === true
          ? program.getDeclarationDiagnostics(fileNames)
          : []),
      ]
        .filter(
          ({ category }: { category: Api.DiagnosticCategory }) =>
            category === this.#module.api.DiagnosticCategory.Error,
        )
        .map(toDiagnostic),
    ];
  }
}

/** A layer stays in force until it is covered, so a file that leaves the overlay is put back. */
function layerBetween(
  before: Overlay,
  after: Overlay,
): { kind: 'layer'; files: Record<string, string>; removedPaths: string[] } {
  const files = Object.fromEntries(after);
  const removedPaths: string[] = [];
  for (const fileName of before.keys()) {
    if (after.has(fileName)) continue;
    const text = readSource(fileName);
    if (text === undefined) removedPaths.push(fileName);
    else files[fileName] = text;
  }
  return { kind: 'layer', files, removedPaths };
}

function configFileAt(reference: string): string {
  const isDirectory = fs.statSync(reference, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return isDirectory ? toCompilerPath(path.join(reference, 'tsconfig.json')) : reference;
}

function toDiagnostic({ code, text, fileName, pos }: Api.Diagnostic): CompilerDiagnostic {
  return { code, message: text, fileName, start: pos };
}
