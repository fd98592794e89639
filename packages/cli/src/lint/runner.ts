import type { Fingerprints } from '../cache/fingerprints';
import type { LintCache } from '../cache/lint-cache';
import { Progress } from '../report/progress';
import type { EngineWatch } from './engine-watch';
import { failedFile, type FileList, findingsOf, type LintedFile } from './results';
import type { Session } from './session';
import { readSourceFile, type SourceFile } from './source-file';
import type { Target } from './target';

/** Lints files through the cache. ESLint and the compilers load only when something needs them. */
export class Runner {
  readonly #target: Target;
  readonly #cache: LintCache | undefined;
  #session?: Session;
  #engine?: EngineWatch;
  #fingerprints?: Fingerprints;

  constructor(target: Target, cache: LintCache | undefined) {
    this.#target = target;
    this.#cache = cache;
  }

  async session(): Promise<Session> {
    await this.engine();
    return (this.#session ??= new (await import('./session')).Session(this.#target.setup));
  }

  async engine(): Promise<EngineWatch> {
    return (this.#engine ??= new (await import('./engine-watch')).EngineWatch(this.#cache));
  }

  async listFiles(): Promise<FileList> {
    const list = async (): Promise<FileList> =>
      await (await this.session()).listFiles(this.#target);
    const { patterns, mayBeEmpty } = this.#target;
    return await (this.#cache?.fileList(JSON.stringify([patterns, mayBeEmpty]), list) ?? list());
  }

  async lint(files: readonly string[]): Promise<LintedFile[]> {
    const progress = new Progress(files.length);
    const linted: LintedFile[] = [];
    try {
      for (const file of files) {
        const source = readSourceFile(file);
        progress.show(linted.length, file);
        linted.push(
          typeof source === 'string'
            ? failedFile(file, source)
            : ((await this.#fromCache(source)) ?? (await this.#lintAfresh(source))),
        );
      }
    } finally {
      progress.clear();
    }
    return linted;
  }

  /** Changes files on disk, after which nothing that was read before is trusted. */
  async rewrite<Result>(write: () => Promise<Result>): Promise<Result> {
    this.#cache?.save();
    const result = await write();
    this.#engine?.restart();
    this.#fingerprints = undefined;
    this.#cache?.catchUp();
    return result;
  }

  async #fromCache(source: SourceFile): Promise<LintedFile | undefined> {
    const cache = this.#cache;
    const entry = cache?.entryOf(source.file);
    if (!cache || entry?.digest !== source.digest) return undefined;
    if (!entry.isCurrent) {
      if ((await this.#fingerprinter(cache)).of(entry) !== entry.fingerprint) return undefined;
      cache.store(source.file, { ...entry, isCurrent: true });
    }
    return { ...source, ...entry.findings, engine: entry.engine, isCached: true };
  }

  async #lintAfresh(source: SourceFile): Promise<LintedFile> {
    const [session, engine, cache] = [await this.session(), await this.engine(), this.#cache];
    const usesOtherPlugins = await session.usesOtherPlugins(source.file);
    const { lintFile } = await import('./lint-file');
    const { linted, use } = await lintFile(session, engine, source);
    if (!cache || linted.failure !== undefined) return linted;
    if (usesOtherPlugins) cache.dependOnDate();
    const needs = { questions: use.questions, seesProgram: engine.wasProgramBrowsed };
    const fingerprint = (await this.#fingerprinter(cache)).of(needs);
    if (fingerprint !== undefined) {
      cache.store(source.file, {
        ...needs,
        fingerprint,
        digest: source.digest,
        findings: findingsOf(linted),
        engine: linted.engine,
        isCurrent: true,
      });
    }
    return linted;
  }

  async #fingerprinter(cache: LintCache): Promise<Fingerprints> {
    await this.engine();
    return (this.#fingerprints ??= new (await import('../cache/fingerprints')).Fingerprints(cache));
  }
}
