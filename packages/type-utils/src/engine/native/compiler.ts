import fs from 'node:fs';

import type * as Api from '@typescript/native/sync';

import { VeritypeError } from '../../errors';
import type { Compiler, CompilerDiagnostic, Overlay, Program, ProjectConfig } from '../compiler';
import { Checker } from '../model/checker';
import { childOf } from '../paths';
import type { Host } from '../service/host';
import type { DiskListener } from '../service/observer';
import { readSource } from '../source-text';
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
  readonly #host: Host;
  readonly #api: Api.API;
  readonly #session: Session;
  #hasGuessed = false;

  constructor(module: NativeModule, host: Host) {
    this.#module = module;
    this.#host = host;
    this.#session = host.observed(() => startSession(module, host));
    this.#api = this.#session.api;
    this.version = module.version;
  }

  readConfig(configPath: string, onRead?: DiskListener): ProjectConfig {
    onRead?.('content', configPath);
    const parsed = this.#session.reporting(onRead, () => this.#api.parseConfigFile(configPath));
    // Only the plain reader reports malformed JSON.
    const { error } = this.#api.readConfigFile(configPath);
    return {
      path: configPath,
      fileNames: parsed.fileNames,
      options: { ...parsed.options },
      references: parsed.projectReferences?.map((each) => configFileAt(each.path)) ?? [],
      raw: parsed.raw as ProjectConfig['raw'],
      errors: [...(error ? [error] : []), ...parsed.errors].map(toDiagnostic),
    };
  }

  /** Only once, since a guess that is wrong keeps its program in memory. */
  foresee({ path }: ProjectConfig): void {
    const { connection } = this.#session;
    // What an earlier guess read may have changed since.
    connection.forget();
    // A compiler that announces its reads would only wait for us to hear of the first.
    if (path === undefined || this.#hasGuessed || this.#host.watchesDisk) return;
    this.#hasGuessed = true;
    const fileSystem = { kind: 'layer', files: {} } as const;
    const step = this.#api.createSnapshot.gen({ openProjects: [path], fileSystem }).next();
    if (!step.done) connection.foresee(step.value.method, JSON.stringify(step.value.params));
  }

  openProgram(config: ProjectConfig, overlay: Overlay, onRead?: DiskListener): Program {
    const fileSystem = { kind: 'layer', files: Object.fromEntries(overlay) } as const;
    const { path, fileNames: rootFiles, options: compilerOptions } = config;
    return this.#session.reporting(onRead, () => {
      if (path !== undefined) {
        const snapshot = this.#api.createSnapshot({ openProjects: [path], fileSystem });
        return this.#program(snapshot, snapshot.getConfiguredProject(path), overlay, onRead);
      }
      const createPrograms = [{ rootFiles, compilerOptions }] as const;
      const snapshot = this.#api.createSnapshot({ createPrograms, fileSystem });
      const project = snapshot.operation.createdPrograms[0].getProject();
      return this.#program(snapshot, project, overlay, onRead);
    });
  }

  isAlive(): boolean {
    return !this.#session.connection.hasEnded;
  }

  probe(): void {
    this.#session.connection.probe();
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
    onRead: DiskListener | undefined,
    files = new ProgramFiles(this.#host),
  ): Program {
    if (!project) {
      throw new VeritypeError('TypeScript 7 could not open the project. Run `tsc` to see why.');
    }
    let names: readonly string[] | undefined;
    const fileNames = (): readonly string[] => (names ??= project.program.getSourceFileNames());
    if (onRead && !this.#session.announcesAll) {
      for (const name of [...fileNames(), ...project.program.getConfigFileNames()])
        onRead('content', name);
    }
    const driver = new NativeDriver(this.#session, snapshot, project, () =>
      files.list(fileNames(), overlay),
    );
    return {
      checker: new Checker(driver, this.version),
      foresee: (fileName) => driver.linted.foresee(fileName),
      fileNames,
      linksOf: (names) => linksOf({ module: this.#module, api: this.#api, project, driver }, names),
      diagnostics: (names) => this.#diagnostics(project.program, names),
      update: (next, edited) => {
        const outdated = [...overlay.keys(), ...edited].filter((name) => !next.has(name));
        const changed = [...next].filter(([name, text]) => overlay.get(name) !== text);
        // We read these for the compiler.
        for (const fileName of outdated) onRead?.('content', fileName);
        const updated = this.#session.reporting(onRead, () =>
          snapshot.update({ fileSystem: layerOf(outdated, changed), ensurePrograms: true }),
        );
        files.forget(edited);
        return this.#program(updated, updated.getProject(project.id), next, onRead, files);
      },
      dispose: () => {
        if (this.isAlive()) snapshot.dispose();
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

function startSession(module: NativeModule, host: Host): Session {
  let reason = 'Its program ended at once.';
  try {
    const session = new Session(module, host);
    session.connection.probe();
    if (!session.connection.hasEnded) return session;
    session.connection.close();
  } catch (error) {
    // A client that is not what we know.
    if (error instanceof TypeError) throw error;
    reason = `${(error as Error).message.replace(/\.$/, '')}.`;
  }
  throw new VeritypeError(
    `TypeScript ${module.version} could not start: ${reason} Install it again on this machine, with its optional dependencies.`,
  );
}

/** A layer stays in force until it is covered, so a file that leaves the overlay is put back. */
function layerOf(
  outdated: readonly string[],
  changed: readonly (readonly [string, string])[],
): { kind: 'layer'; files: Record<string, string>; removedPaths: string[] } {
  const files = Object.fromEntries(changed);
  const removedPaths: string[] = [];
  for (const fileName of outdated) {
    const text = readSource(fileName);
    if (text === undefined) removedPaths.push(fileName);
    else files[fileName] = text;
  }
  return { kind: 'layer', files, removedPaths };
}

function configFileAt(reference: string): string {
  const isDirectory = fs.statSync(reference, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return isDirectory ? childOf(reference, 'tsconfig.json') : reference;
}

function toDiagnostic({ code, text, fileName, pos }: Api.Diagnostic): CompilerDiagnostic {
  return { code, message: text, fileName, start: pos };
}
