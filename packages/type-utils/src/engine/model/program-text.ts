import type { Driver, ProgramFile } from '../driver';
import { memoize, memoizeInMap } from '../memoize';
import { TypeService } from '../service/type-service';
import { TagIndex } from './tag-index';

/** By file and not by program, since an edit leaves the other files of a program as they were. */
const matcherOf = memoize((pattern: RegExp) =>
  memoize(({ text }: ProgramFile) => text === undefined || text.search(pattern) !== -1),
);

const capturerOf = memoize((pattern: RegExp) =>
  memoize(({ text = '' }: ProgramFile) => [...text.matchAll(pattern)].map(([, part]) => part)),
);

const LIBRARY_FILE = /\/lib(?:\.[\w.]+)?\.d\.ts$/;
const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/**
 * What the text of a program's files rules out, its libraries included. Reading that text once is
 * far cheaper than asking the compiler about every node. An answer may be a needless true, but is
 * never a wrong false.
 *
 * @example
 * if (!checker.programText.mayTag('beta', symbol.name)) return;
 */
export class ProgramText {
  /** @internal */
  readonly indexOf: (tag: string) => TagIndex;
  /** @internal */
  readonly mayMatchOutsideLibrary: (pattern: RegExp) => boolean;
  readonly #mayMatch: (pattern: RegExp) => boolean;
  readonly #capturesOf: (pattern: RegExp) => ReadonlySet<string | undefined> | undefined;

  /** @internal */
  constructor(driver: Driver) {
    this.indexOf = memoizeInMap((tag: string) => new TagIndex(tag, driver.files()));
    // The standard library comes first, and is both large and unlikely.
    this.#mayMatch = memoize(
      (pattern: RegExp) => driver.files()?.toReversed().some(matcherOf(pattern)) ?? true,
    );
    this.mayMatchOutsideLibrary = memoize(
      (pattern: RegExp) => outsideLibrary(driver)?.some(matcherOf(pattern)) ?? true,
    );
    this.#capturesOf = memoize((pattern: RegExp) => {
      const files = driver.files()?.filter(({ fileName }) => !DECLARATION_FILE.test(fileName));
      if (!files || files.some(({ text }) => text === undefined)) return undefined;
      return new Set(files.flatMap(capturerOf(pattern)));
    });
  }

  /**
   * Whether some file may match. Use one object for a pattern, so that its answer is memoized, and
   * let it accept any run of characters from U+0080 up where the text may be other than ASCII.
   */
  mayMatch(pattern: RegExp): boolean {
    return this.#mayMatch(pattern);
  }

  /**
   * Whether the first group of a global pattern may capture this text in code that runs, which
   * leaves out declaration files. One reading of the program answers for every text.
   */
  mayCapture(pattern: RegExp, text: string): boolean {
    TypeService.current.options.observer?.searchedProgram?.();
    return /[^ -~]/.test(text) || (this.#capturesOf(pattern)?.has(text) ?? true);
  }

  /** Whether a declaration of this name may have a JSDoc tag, which is named without its `@`. */
  mayTag(tag: string, name: string): boolean {
    return this.indexOf(tag).suspectsName(name);
  }
}

/** The files of the standard library come first, and share a folder. */
function outsideLibrary(driver: Driver): readonly ProgramFile[] | undefined {
  const files = driver.files();
  const first = files?.[0]?.fileName ?? '';
  if (!LIBRARY_FILE.test(first) || !driver.originOf(first).isDefaultLibrary) return files;
  const folder = first.replace(LIBRARY_FILE, '');
  return files?.filter(({ fileName }) => fileName.replace(LIBRARY_FILE, '') !== folder);
}
