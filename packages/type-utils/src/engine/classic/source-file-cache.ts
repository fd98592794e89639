import type ts from 'typescript';

import { findExcessNesting } from '../nesting-limit';
import type { ClassicModule } from './driver';

/** Shares parsed files between programs, so that each `lib` file is parsed and bound once. */
export class SourceFileCache {
  readonly #ts: ClassicModule;
  readonly #registry: ts.DocumentRegistry;
  readonly #keys = new WeakMap<ts.CompilerOptions, string>();
  readonly #files = new Map<string, WeakRef<ts.SourceFile>>();

  constructor(module: ClassicModule) {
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
    // One such file would overflow the stack, and take the whole program with it.
    const parsed = findExcessNesting(text) === undefined ? text : '';
    const file = this.#ts.createSourceFile(fileName, parsed, parseOptions, true);
    this.#files.set(key, new WeakRef(file));
    return file;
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
