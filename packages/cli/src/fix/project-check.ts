import {
  type CompilerDiagnostic,
  normalizeSource,
  type Program,
  type Project,
  toCompilerPath,
  type Workspace,
} from '@veritype/type-utils/internal';

import { applyEdits, type Edit, groupByFile, offsetAfter, offsetBefore } from './edits';

export interface NewError extends CompilerDiagnostic {
  readonly fileName: string;
}

/** Asks one project which errors some edits would add. Nothing is written. */
export class ProjectCheck {
  readonly #workspace: Workspace;
  readonly #project: Project;
  readonly #sources: ReadonlyMap<string, string>;
  readonly #unsaved: ReadonlyMap<string, string>;
  readonly #oldErrors = new Map<string, CompilerDiagnostic[]>();
  readonly fileNames: ReadonlySet<string>;

  /**
   * @param sources The text of each file that may be edited.
   * @param unsaved The texts that stand in for what is on disk.
   */
  constructor(
    workspace: Workspace,
    project: Project,
    sources: ReadonlyMap<string, string>,
    unsaved: ReadonlyMap<string, string>,
  ) {
    this.#unsaved = unsaved;
    this.#workspace = workspace;
    this.#project = project;
    this.#sources = sources;
    this.fileNames = new Set(this.#program([]).fileNames());
  }

  includes({ file }: Edit): boolean {
    return this.fileNames.has(toCompilerPath(file));
  }

  /** The edited files and all that depend on them, packages aside. */
  affectedBy(edits: readonly Edit[]): string[] {
    const edited = [...groupByFile(edits).keys()].map(toCompilerPath);
    const before = this.#program([]);
    const wasGlobal = [...before.linksOf(edited).values()].some(({ isGlobal }) => isGlobal);
    const program = this.#program(edits);
    const names = program.fileNames();
    const own = names.filter((name) => !name.includes('/node_modules/') || edited.includes(name));
    const hasOtherFiles =
      names.length !== this.fileNames.size || names.some((name) => !this.fileNames.has(name));
    if (wasGlobal || hasOtherFiles) return own;

    const links = program.linksOf(names);
    const importers = new Map(names.map((name) => [name, [] as string[]]));
    for (const [name, { imports }] of links) {
      for (const imported of imports) importers.get(imported)?.push(name);
    }
    const reached = new Set(edited);
    for (const name of reached) {
      if (links.get(name)?.isGlobal === true) return own;
      for (const importer of importers.get(name) ?? []) reached.add(importer);
    }
    return own.filter((name) => reached.has(name));
  }

  /** The errors that the files would have and do not have now, at their places in today's text. */
  newErrors(edits: readonly Edit[], fileNames: readonly string[]): NewError[] {
    const errors = this.#program(edits)
      .diagnostics(fileNames)
      .filter((error): error is NewError => error.fileName !== undefined);
    const failing = [...new Set(errors.map(({ fileName }) => fileName))];
    this.#loadOldErrors(failing);
    return failing.flatMap((name) => {
      const own = edits.filter(({ file }) => toCompilerPath(file) === name);
      // An old error can move with its code, and its message can name a type differently.
      const old = (this.#oldErrors.get(name) ?? []).map(({ code, start }) =>
        [code, offsetBefore(own, offsetAfter(own, start))].join(),
      );
      return errors
        .filter(({ fileName }) => fileName === name)
        .map((error) => ({ ...error, start: offsetBefore(own, error.start) }))
        .filter(({ code, start }) => !takeFrom(old, [code, start].join()));
    });
  }

  #loadOldErrors(fileNames: readonly string[]): void {
    const unknown = fileNames.filter((name) => !this.#oldErrors.has(name));
    if (unknown.length === 0) return;
    for (const name of unknown) this.#oldErrors.set(name, []);
    const present = unknown.filter((name) => this.fileNames.has(name));
    for (const error of this.#program([]).diagnostics(present)) {
      this.#oldErrors.get(error.fileName ?? '')?.push(error);
    }
  }

  #program(edits: readonly Edit[]): Program {
    const edited = [...groupByFile(edits)].map(
      ([file, own]) => [file, applyEdits(this.#sources.get(file) ?? '', own)] as const,
    );
    const texts = [...this.#unsaved, ...edited].map(
      ([file, text]) => [toCompilerPath(file), normalizeSource(text)] as const,
    );
    return this.#workspace.open(this.#project, new Map(texts));
  }
}

function takeFrom(items: string[], item: string): boolean {
  const index = items.indexOf(item);
  if (index !== -1) items.splice(index, 1);
  return index !== -1;
}
