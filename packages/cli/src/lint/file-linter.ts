import type { Linter } from 'eslint';

import type { Entry, Needs } from '../cache/entry';
import type { Fingerprints } from '../cache/fingerprints';
import type { Folders } from '../cache/inputs';
import type { LintCache } from '../cache/lint-cache';
import type { EngineWatch } from './engine-watch';
import type { Attempt } from './lint-file';
import { pluginOf } from './plugin-name';
import { type Findings, findingsOf, type LintedFile } from './results';
import type { Session } from './session';
import type { SourceFile } from './source-file';
import type { Setup } from './target';

/** A comment can turn on the rule of a plugin that the config leaves off. */
const INLINE_CONFIG = /\/\*\s*eslint\s/;

/** Lints one file through the cache. ESLint and the compilers load only when something needs them. */
export class FileLinter {
  readonly #setup: Setup;
  readonly #cache: LintCache | undefined;
  #session?: Session;
  #engine?: EngineWatch;
  #fingerprints?: Fingerprints;

  constructor(setup: Setup, cache: LintCache | undefined) {
    this.#setup = setup;
    this.#cache = cache;
  }

  async session(): Promise<Session> {
    await this.engine();
    const { Session } = await import('./session');
    return (this.#session ??= new Session(this.#setup, this.#cache?.recording));
  }

  async engine(): Promise<EngineWatch> {
    return (this.#engine ??= new (await import('./engine-watch')).EngineWatch(this.#cache?.types));
  }

  async fingerprints(cache: LintCache): Promise<Fingerprints> {
    if (this.#fingerprints) return this.#fingerprints;
    const { Fingerprints } = await import('../cache/fingerprints');
    return (this.#fingerprints = new Fingerprints(await this.engine(), cache.types));
  }

  /** The findings that the cache has and nothing has put in doubt. */
  cached(source: SourceFile): LintedFile | undefined {
    const entry = this.#cache?.entryOf(source.file);
    return entry?.digest === source.digest && !entry.doubts ? resultOf(source, entry) : undefined;
  }

  async lint(source: SourceFile): Promise<LintedFile> {
    const cache = this.#cache;
    if (!cache) return await this.lintUncached(source);
    const stored = cache.entryOf(source.file);
    const held = stored?.digest === source.digest && (await this.#confirm(cache, source, stored));
    if (held) {
      cache.store(source.file, held);
      return resultOf(source, held);
    }
    const config = await (await this.session()).describe(source.file);
    const { linted, use } = await this.#run(source);
    const needs = this.#needsOf(use.questions, use.seesProgram);
    const fingerprints = await this.fingerprints(cache);
    // The cache keeps no notes, and so no result that needs one.
    const isWhole = linted.failure === undefined && use.isIncomplete !== true;
    const fingerprint = isWhole ? fingerprints.of(needs) : undefined;
    // As the store would give them back, whatever a rule put in its suggestions' `data`.
    const findings = JSON.parse(JSON.stringify(findingsOf(linted))) as Findings;
    const { digest, engine } = linted;
    cache.store(
      source.file,
      fingerprint && { ...needs, digest, config, fingerprint, findings, engine },
    );
    return { ...linted, origin: config.origin };
  }

  /** Also for a text that is not on disk. */
  async lintUncached(source: SourceFile): Promise<LintedFile> {
    const { origin } = await (await this.session()).describe(source.file);
    return { ...(await this.#run(source)).linted, origin };
  }

  /** Takes in the changes on disk, in some folders or everywhere. */
  catchUp(folders: Folders, written: readonly string[]): void {
    const { edited = [], isStructural = false } = this.#cache?.catchUp(folders) ?? {};
    this.#fingerprints = undefined;
    if (isStructural) this.#engine?.restart();
    else this.#engine?.service.filesEdited([...edited, ...written]);
  }

  close(): void {
    this.#engine?.restart();
  }

  /** Puts each of an entry's doubts to its test. Undefined if the file must be linted again. */
  async #confirm(cache: LintCache, source: SourceFile, stored: Entry): Promise<Entry | undefined> {
    const { doubts = {}, ...entry } = stored;
    let { fingerprint } = entry;
    if (doubts.types) {
      const now = (await this.fingerprints(cache)).of(entry, fingerprint);
      if (now?.fine !== fingerprint.fine) return undefined;
      fingerprint = now;
    }
    if (!doubts.config && !doubts.plugins) return { ...entry, fingerprint };

    const config = await (await this.session()).describe(source.file);
    if (doubts.config) {
      const isSame = config.digest !== undefined && config.digest === entry.config.digest;
      if (!isSame || INLINE_CONFIG.test(source.text)) return undefined;
    }
    const plugins = doubts.config ? config.plugins : (doubts.plugins ?? []);
    if (plugins.length === 0) return { ...entry, config, fingerprint };

    const isDoubted = (ruleId: string): boolean => plugins.includes(pluginOf(ruleId) ?? '');
    const { linted, use } = await this.#run(source, isDoubted);
    if (findingsBy(isDoubted, linted) !== findingsBy(isDoubted, entry.findings)) return undefined;
    const questions = new Map(
      [...entry.questions, ...use.questions].map((each) => [JSON.stringify(each), each]),
    );
    const needs = this.#needsOf([...questions.values()], entry.seesProgram || use.seesProgram);
    const widened = (await this.fingerprints(cache)).of(needs);
    return widened && { ...entry, ...needs, config, fingerprint: widened };
  }

  async #run(source: SourceFile, onlyRules?: (ruleId: string) => boolean): Promise<Attempt> {
    const { lintFile } = await import('./lint-file');
    const session = await this.session();
    return await lintFile(await this.engine(), source, () =>
      session.lint(source.file, source.text, onlyRules),
    );
  }

  #needsOf(questions: Needs['questions'], seesProgram = false): Needs {
    return { questions, seesProgram: seesProgram || this.#engine?.wasProgramBrowsed === true };
  }
}

function resultOf(source: SourceFile, { findings, engine, config }: Entry): LintedFile {
  return { ...source, ...findings, engine, origin: config.origin, isCached: true };
}

function findingsBy(isAmong: (ruleId: string) => boolean, findings: Findings): string {
  const counts = ({ ruleId, fatal }: Linter.LintMessage): boolean =>
    ruleId === null ? fatal === true : isAmong(ruleId);
  return JSON.stringify([...findings.messages, ...findings.suppressedMessages].filter(counts));
}
