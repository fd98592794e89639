import ts from 'typescript';

import type { SourceFile } from '../state';

export const ROOT = '/project';
const LIBRARY = '/typescript/lib';

export const pathOf = (name: string): string => `${ROOT}/${name}`;

/** The playground's files as a TypeScript project in memory. Unchanged files are parsed once. */
export class Project {
  readonly service: ts.LanguageService;
  #options: ts.CompilerOptions = {};
  #texts = new Map<string, string>();

  /** @param libraries The text of each `lib.*.d.ts`, by file name. */
  constructor(libraries: ReadonlyMap<string, string>) {
    const read = (path: string): string | undefined =>
      path.startsWith(LIBRARY)
        ? libraries.get(path.slice(LIBRARY.length + 1))
        : this.#texts.get(path);
    this.service = ts.createLanguageService({
      getCompilationSettings: () => this.#options,
      getCurrentDirectory: () => ROOT,
      getDefaultLibFileName: (options) => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      getScriptFileNames: () => [...this.#texts.keys()],
      getScriptSnapshot: (path) => {
        const text = read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getScriptVersion: (path) => this.#texts.get(path) ?? '',
      useCaseSensitiveFileNames: () => true,
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
    });
  }

  load(files: readonly SourceFile[], options: ts.CompilerOptions): void {
    this.#texts = new Map(files.map(({ name, code }) => [pathOf(name), code]));
    // A script is linted even if the tsconfig leaves it out, as it is in a real project.
    const hasScripts = files.some(({ name }) => /\.[cm]?jsx?$/.test(name));
    this.#options = { ...options, ...(hasScripts && { allowJs: true }), noEmit: true };
  }

  write(path: string, text: string): void {
    this.#texts.set(path, text);
  }

  get program(): ts.Program {
    const program = this.service.getProgram();
    if (!program) throw new Error('TypeScript made no program of these files.');
    return program;
  }
}
