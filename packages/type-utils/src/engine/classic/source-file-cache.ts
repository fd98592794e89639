import type ts from 'typescript';

import { excessNestingIn } from '../nesting-limit';
import type { Host } from '../service/host';
import type { ClassicModule } from './driver';

/** Shares parsed files between programs, so that each `lib` file is parsed and bound once. */
export class SourceFileCache {
  readonly #ts: ClassicModule;
  readonly #host: Host;
  readonly #registry: ts.DocumentRegistry;
  readonly #keys = new WeakMap<ts.CompilerOptions, string>();
  readonly #files = new Map<string, WeakRef<ts.SourceFile>>();

  constructor(module: ClassicModule, host: Host) {
    this.#host = host;
    this.#ts = module;
    this.#registry = module.createDocumentRegistry();
  }

  get(
    fileName: string,
    text: string,
    parseOptions: ts.ScriptTarget | ts.CreateSourceFileOptions,
    options: ts.CompilerOptions,
  ): ts.SourceFile {
    const format = typeof parseOptions === 'object' ? parseOptions.impliedNodeFormat : undefined;
    const key = `${this.#keyOf(options)}|${String(format)}|${fileName}`;
    const known = this.#files.get(key)?.deref();
    if (known?.text === text) return known;
    const file = this.#parse(fileName, text, parseOptions);
    this.#files.set(key, new WeakRef(file));
    return file;
  }

  /** A file that overflows the stack is read as empty, or it would take the whole program with it. */
  #parse(
    fileName: string,
    text: string,
    parseOptions: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile {
    let problem = excessNestingIn(text);
    try {
      if (problem === undefined)
        return this.#ts.createSourceFile(fileName, text, parseOptions, true);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      problem = 'It is nested too deeply to be parsed.';
    }
    this.#host.note(`What ${fileName} exports has no types. ${problem} Split that code.`);
    return this.#ts.createSourceFile(fileName, '', parseOptions, true);
  }

  /** Covers the options that change how a file is parsed or bound. */
  #keyOf(options: ts.CompilerOptions): string {
    let key = this.#keys.get(options);
    if (key === undefined) {
      key = this.#registry.getKeyForCompilationSettings({ ...options, pathsBasePath: undefined });
      this.#keys.set(options, key);
    }
    return key;
  }
}
