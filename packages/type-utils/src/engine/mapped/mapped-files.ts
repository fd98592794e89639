import type { OffsetMap } from './offset-map';

/** A file that the compiler sees as other text, and perhaps under another name. */
export interface MappedFile {
  readonly fileName: string;
  readonly compilerName: string;
  /** The text as it was written. */
  readonly source: string;
  readonly offsets: () => OffsetMap;
}

/** The mapped files of one program. */
export class MappedFiles {
  readonly #byName = new Map<string, MappedFile>();
  readonly #byCompilerName = new Map<string, MappedFile>();
  /** Why some of its components have no types. */
  readonly complaints = new Set<string>();

  /** The first that is added for a file holds its code. Others only lead the compiler there. */
  add(file: MappedFile): void {
    if (!this.#byName.has(file.fileName)) this.#byName.set(file.fileName, file);
    this.#byCompilerName.set(file.compilerName, file);
  }

  named(fileName: string): MappedFile | undefined {
    return this.#byName.get(fileName);
  }

  behind(compilerName: string): MappedFile | undefined {
    return this.#byCompilerName.get(compilerName);
  }

  readonly nameOf = (compilerName: string): string =>
    this.behind(compilerName)?.fileName ?? compilerName;

  readonly compilerNameOf = (fileName: string): string =>
    this.named(fileName)?.compilerName ?? fileName;
}
