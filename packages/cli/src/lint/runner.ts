import { setImmediate } from 'node:timers/promises';

import type { LintCache } from '../cache/lint-cache';
import { contentOf, digestOf } from '../cache/probes';
import { Progress } from '../report/progress';
import type { Concurrency } from '../workers/batches';
import { FileLinter } from './file-linter';
import { failedFile, type FileList, type LintedFile } from './results';
import { readSourceFile, type SourceFile } from './source-file';
import type { Target } from './target';

/** Lints lists of files: from the cache where it can, and else here or in workers. */
export class Runner {
  readonly linter: FileLinter;
  /** Texts that stand in for what is on disk: the standard input, and the fixes of a dry run. */
  readonly unsaved = new Map<string, string>();
  readonly #target: Target;
  readonly #cache: LintCache | undefined;
  readonly #concurrency: Concurrency;
  readonly #sources = new Map<string, SourceFile>();

  constructor(target: Target, cache: LintCache | undefined, concurrency: Concurrency) {
    this.#target = target;
    this.#cache = cache;
    this.#concurrency = concurrency;
    this.linter = new FileLinter(target.setup, cache);
  }

  async listFiles(): Promise<FileList> {
    const { patterns, mayBeEmpty } = this.#target;
    const list = async (): Promise<FileList> =>
      await (await this.linter.session()).listFiles(this.#target);
    return await (this.#cache?.fileList(JSON.stringify([patterns, mayBeEmpty]), list) ?? list());
  }

  async lint(files: readonly string[]): Promise<LintedFile[]> {
    const results = new Map<string, LintedFile>();
    const progress = new Progress(files.length);
    const pending: SourceFile[] = [];
    for (const file of files) {
      const source = this.#sourceOf(file);
      const known =
        typeof source === 'string' ? failedFile(file, source) : this.linter.cached(source);
      if (known) results.set(file, known);
      else if (typeof source !== 'string') pending.push(source);
    }
    const finish = (linted: LintedFile): void => void results.set(linted.file, linted);
    const lintHere = async (source: SourceFile): Promise<void> => {
      progress.show(results.size, source.file);
      const isUnsaved = this.unsaved.has(source.file);
      finish(await (isUnsaved ? this.linter.lintUncached(source) : this.linter.lint(source)));
      // Lets signals and the messages of workers through.
      await setImmediate();
    };
    try {
      if (this.#concurrency === 1 || pending.length < 2 || this.unsaved.size > 0) {
        for (const source of pending) await lintHere(source);
      } else {
        const { lintInParallel } = await import('../workers/pool');
        const job = { setup: this.#target.setup, cache: this.#cache, lintHere, finish };
        await lintInParallel(pending, this.#concurrency, job);
      }
    } finally {
      progress.clear();
    }
    return files.flatMap((file) => results.get(file) ?? []);
  }

  /** Changes files on disk, after which nothing that was read from them is trusted. */
  async rewrite<Result>(files: readonly string[], write: () => Promise<Result>): Promise<Result> {
    this.#cache?.save();
    const result = await write();
    this.linter.catchUp(undefined, files);
    return result;
  }

  #sourceOf(file: string): SourceFile | string {
    const text = this.unsaved.get(file);
    if (text !== undefined) return { file, text, digest: digestOf(text) };
    const known = this.#sources.get(file);
    if (known && isUnchanged(known)) return known;
    const source = readSourceFile(file);
    if (typeof source !== 'string') this.#sources.set(file, source);
    return source;
  }
}

function isUnchanged({ file, digest }: SourceFile): boolean {
  try {
    return contentOf(file) === digest;
  } catch {
    return false;
  }
}
