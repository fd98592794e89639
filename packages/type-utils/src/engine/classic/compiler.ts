import type ts from 'typescript';

import type { Compiler, CompilerDiagnostic, Overlay, Program, ProjectConfig } from '../compiler';
import type { Host } from '../service/host';
import type { DiskListener } from '../service/observer';
import { normalizeSource } from '../source-text';
import type { ClassicModule } from './driver';
import { linksOf } from './file-links';
import { checkerOfProgram } from './foreign-program';
import { withNewerEditions } from './newer-editions';
import { type Disk, diskOf } from './reported-reads';
import { SourceFileCache } from './source-file-cache';
import { watchedProgram } from './watched-program';

/** Builds programs in this process, with TypeScript 5 or 6. */
export class ClassicCompiler implements Compiler {
  readonly engine = 'classic';
  readonly version: string;
  readonly #ts: ClassicModule;
  readonly #host: Host;
  readonly #sourceFiles: SourceFileCache;

  constructor(module: ClassicModule, host: Host) {
    this.#ts = module;
    this.#host = host;
    this.#sourceFiles = new SourceFileCache(module, host);
    this.version = module.version;
  }

  readConfig(path: string, onRead?: DiskListener): ProjectConfig {
    const diagnostics: ts.Diagnostic[] = [];
    const parsed = this.#ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...this.#ts.sys,
      ...diskOf(this.#ts, onRead),
      onUnRecoverableConfigFileDiagnostic: (error) => diagnostics.push(error),
    });
    if (parsed) diagnostics.push(...this.#ts.getConfigFileParsingDiagnostics(parsed));
    const { options, errors } = withNewerEditions(this.#ts, parsed?.options ?? {}, diagnostics);
    return {
      path,
      fileNames: parsed?.fileNames ?? [],
      options,
      references: parsed?.projectReferences?.map(this.#ts.resolveProjectReferencePath) ?? [],
      raw: parsed?.raw as ProjectConfig['raw'],
      errors: errors.map((error) => this.#toDiagnostic(error)),
    };
  }

  openProgram(config: ProjectConfig, overlay: Overlay, onRead?: DiskListener): Program {
    return this.#build(config, diskOf(this.#ts, onRead), overlay, undefined);
  }

  isAlive(): boolean {
    return true;
  }

  close(): void {
    // Its programs are plain objects, which the garbage collector frees.
  }

  #build(config: ProjectConfig, disk: Disk, overlay: Overlay, previous?: Built): Program {
    const options = {
      ...(config.options as ts.CompilerOptions),
      allowNonTsExtensions: true,
      ...(this.#host.stableTypeOrdering && { stableTypeOrdering: true }),
    };
    // A program keeps its host, which must not keep the program before it, and so all of them.
    const loan = { previous };
    const classic = this.#ts.createProgram({
      rootNames: config.fileNames,
      options,
      projectReferences: config.references.map((path) => ({ path })),
      host: this.#compilerHost(options, disk, overlay, loan),
      oldProgram: previous?.classic,
    });
    loan.previous = undefined;
    const module = this.#ts;
    return {
      classic: watchedProgram(classic, module, this.#host.observer),
      get checker() {
        return checkerOfProgram(classic, module);
      },
      fileNames: () => classic.getSourceFiles().map((file) => file.fileName),
      linksOf: (fileNames) =>
        new Map(fileNames.map((name) => [name, linksOf(module, classic, name)])),
      diagnostics: (fileNames) => fileNames.flatMap((name) => this.#diagnostics(classic, name)),
      update: (next, edited) =>
        this.#build(config, disk, next, {
          classic,
          outdated: new Set([...overlay.keys(), ...edited]),
        }),
      dispose: () => undefined,
    };
  }

  #compilerHost(
    options: ts.CompilerOptions,
    disk: Disk,
    overlay: Overlay,
    loan: { previous?: Built },
  ): ts.CompilerHost {
    const readFile = (fileName: string): string | undefined => {
      const { previous } = loan;
      const unchanged =
        !previous?.outdated.has(fileName) && previous?.classic.getSourceFile(fileName);
      const text = overlay.get(fileName) ?? (unchanged ? unchanged.text : disk.readFile(fileName));
      return text === undefined ? undefined : normalizeSource(text);
    };
    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...this.#ts.createCompilerHost(options, true),
      ...disk,
      readFile,
      fileExists: (fileName) => overlay.has(fileName) || disk.fileExists(fileName),
      getSourceFile: (fileName, parseOptions) => {
        const text = readFile(fileName);
        return text === undefined
          ? undefined
          : this.#sourceFiles.get(fileName, text, parseOptions, options);
      },
      // As in an editor, a referenced project need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
    };
    return host;
  }

  #diagnostics(program: ts.Program, fileName: string): CompilerDiagnostic[] {
    const file = program.getSourceFile(fileName);
    if (!file) return [];
    const isError = ({ category }: ts.Diagnostic): boolean =>
      category === this.#ts.DiagnosticCategory.Error;
    const { declaration, composite } = program.getCompilerOptions();
    return [
      ...program
        .getSyntacticDiagnostics(file)
        .map((error) => ({ ...this.#toDiagnostic(error), isSyntactic: true })),
      ...[
        ...program.getSemanticDiagnostics(file),
        ...(declaration === true || composite === true
          ? program.getDeclarationDiagnostics(file)
          : []),
      ]
        .filter(isError)
        .map((error) => this.#toDiagnostic(error)),
    ];
  }

  #toDiagnostic({ code, messageText, file, start = 0 }: ts.Diagnostic): CompilerDiagnostic {
    const message = this.#ts.flattenDiagnosticMessageText(messageText, ' ');
    return { code, message, fileName: file?.fileName, start };
  }
}

interface Built {
  readonly classic: ts.Program;
  /** Its files whose text is not what the disk has now. */
  readonly outdated: ReadonlySet<string>;
}
