import { isCompilerDeath, isScript } from '@veritype/type-utils/internal';
import type { Linter } from 'eslint';

import { CommandError, describeError } from '../command-error';
import type { LintedFile } from '../lint/results';
import type { Runner } from '../lint/runner';
import type { Suppressions } from '../lint/suppressions';
import type { Target } from '../lint/target';
import { relativePath } from '../paths';
import type { Run } from '../report/pretty';
import { printNote, showStatus } from '../report/terminal';
import { obstacleTo, rewriteFiles } from '../safe-write';
import { CompilerCheck } from './compiler-check';
import {
  applyEdits,
  type Edit,
  editOf,
  groupByFile,
  offsetAfter,
  withLineEndsOf,
  withoutOverlaps,
} from './edits';

/** As in ESLint. Rules that undo each other's fixes would go on for ever. */
const MAX_ROUNDS = 10;

export interface FixOptions {
  /** Whether the fixed texts stay in memory. */
  readonly isDryRun: boolean;
  readonly errorsOnly: boolean;
  /** The types of rule to fix; by default all. */
  readonly types: readonly string[] | undefined;
}

export interface FixJob extends FixOptions {
  readonly target: Target;
  readonly files: readonly string[];
  readonly runner: Runner;
  readonly suppressions: Suppressions;
}

/** Fixes in rounds: lint, ask the compiler, write. So what is on disk has always been checked. */
export class Fixer {
  readonly #job: FixJob;
  readonly #compiler: CompilerCheck;
  readonly #applied = new Map<string, number>();
  readonly #rounds = new Map<string, number>();
  /** For each file, the edits that were refused, moved along with its text. */
  readonly #refused = new Map<string, { edit: Edit; reason: string }[]>();
  readonly #untouchable = new Map<string, string>();
  readonly #ruleTypes = new Map<string | null, string | undefined>([[null, 'directive']]);

  constructor(job: FixJob) {
    this.#job = job;
    this.#compiler = new CompilerCheck(job.target.setup.root, job.files, job.runner.unsaved);
  }

  async run(): Promise<Run> {
    const { files, isDryRun } = this.#job;
    for (;;) {
      const all = await this.#lint(files);
      let pending = await this.#round(all);
      if (pending.length === 0) {
        for (const linted of all) this.#noteLeftovers(linted);
        return { files: all, fixes: this.#applied, isDryRun };
      }
      // The files that depend on these are linted again once these have settled.
      while (pending.length > 0) pending = await this.#round(await this.#lint(pending));
    }
  }

  async #lint(files: readonly string[]): Promise<LintedFile[]> {
    const { runner, types } = this.#job;
    const all = await runner.lint(files);
    for (const { file, messages } of types ? all : []) {
      for (const { ruleId, fix } of messages) {
        if (!fix || ruleId === null || this.#ruleTypes.has(ruleId)) continue;
        const config = await (await runner.linter.session()).configOf(file);
        const { ruleIn } = await import('../lint/rule-lookup');
        this.#ruleTypes.set(ruleId, ruleIn(config ?? {}, ruleId)?.meta?.type);
      }
    }
    return all;
  }

  /** @returns The files that may have more to fix. */
  async #round(linted: readonly LintedFile[]): Promise<string[]> {
    const proposed = new Map(linted.map((each) => [each, this.#propose(each)]));
    const targets = linted.filter((each) => proposed.get(each)?.length);
    if (targets.length === 0) return [];
    const edits = [...proposed.values()].flat();
    showStatus(`Checking ${String(edits.length)} fixes with the compiler`);
    const refused = await this.#check(
      edits,
      new Map(targets.map(({ file, text }) => [file, text])),
    );
    for (const [edit, reason] of refused) {
      this.#refused.set(edit.file, [...(this.#refused.get(edit.file) ?? []), { edit, reason }]);
    }
    // The other edits were checked together with those of a file that has since changed.
    if (targets.filter((each) => this.#isUntouchable(each)).length === 0) {
      await this.#write(targets, groupByFile(edits.filter((edit) => !refused.has(edit))));
    }
    return targets.map(({ file }) => file);
  }

  #propose(linted: LintedFile): Edit[] {
    const edits = linted.messages.flatMap((message) => {
      const edit = this.#editFor(linted, message);
      return edit && this.#reasonAgainst(edit) === undefined ? [edit] : [];
    });
    if (edits.length === 0 || this.#isUntouchable(linted)) return [];
    if ((this.#rounds.get(linted.file) ?? 0) < MAX_ROUNDS) return withoutOverlaps(edits);
    this.#untouchable.set(
      linted.file,
      `its fixes did not settle in ${String(MAX_ROUNDS)} rounds. Two rules may undo each other's.`,
    );
    return [];
  }

  #editFor({ file, text }: LintedFile, message: Linter.LintMessage): Edit | undefined {
    const { errorsOnly, types, suppressions } = this.#job;
    const isWanted =
      (!errorsOnly || message.severity === 2) &&
      (types?.includes(this.#ruleTypes.get(message.ruleId) ?? '') ?? true) &&
      !suppressions.covers(file, message.ruleId);
    const edit = isWanted ? editOf(file, message) : undefined;
    return edit && withLineEndsOf(text, edit);
  }

  #reasonAgainst({ file, start, text, ruleId }: Edit): string | undefined {
    return this.#refused
      .get(file)
      ?.find(({ edit }) => edit.start === start && edit.text === text && edit.ruleId === ruleId)
      ?.reason;
  }

  #isUntouchable(linted: LintedFile): boolean {
    const reason =
      this.#untouchable.get(linted.file) ?? (this.#job.isDryRun ? undefined : obstacleTo(linted));
    if (reason !== undefined) this.#untouchable.set(linted.file, reason);
    return reason !== undefined;
  }

  async #check(edits: Edit[], sources: Map<string, string>): Promise<Map<Edit, string>> {
    const refused = await this.#askCompiler(edits, sources, { mayRetry: true });
    // A framework's tool puts up with broken markup, or may be missing, so the parser is asked too.
    for (const [file, own] of groupByFile(edits.filter(({ file }) => !isScript(file)))) {
      const session = await this.#job.runner.linter.session();
      const { messages } = await session.lint(file, applyEdits(sources.get(file) ?? '', own));
      const fatal = messages.find((message) => message.fatal);
      if (!fatal) continue;
      for (const edit of own) refused.set(edit, `the file would not parse: ${fatal.message}`);
    }
    return refused;
  }

  async #askCompiler(
    edits: Edit[],
    sources: Map<string, string>,
    { mayRetry }: { mayRetry: boolean },
  ): Promise<Map<Edit, string>> {
    const engine = await this.#job.runner.linter.engine();
    try {
      return this.#compiler.refuse(edits, sources);
    } catch (error) {
      const didDie = isCompilerDeath(describeError(error));
      if (!didDie || !mayRetry) {
        const reason = didDie ? 'Its process ended twice.' : describeError(error);
        throw new CommandError(
          `The compiler could not check the remaining fixes, so they were not applied. ${reason}`,
          { cause: error },
        );
      }
      printNote('The compiler process ended while it checked the fixes; starting another.');
      engine.restart();
      return await this.#askCompiler(edits, sources, { mayRetry: false });
    }
  }

  async #write(targets: readonly LintedFile[], accepted: Map<string, Edit[]>): Promise<void> {
    const rewrites = targets.flatMap(({ file, text, digest }) => {
      const edits = accepted.get(file);
      return edits ? [{ file, digest, text: applyEdits(text, edits) }] : [];
    });
    if (rewrites.length === 0) return;
    const { runner, isDryRun } = this.#job;
    if (isDryRun) for (const { file, text } of rewrites) runner.unsaved.set(file, text);
    const files = rewrites.map(({ file }) => file);
    const failed = isDryRun
      ? new Map<string, string>()
      : await runner.rewrite(files, () => rewriteFiles(rewrites));
    for (const [file, reason] of failed) this.#untouchable.set(file, reason);
    for (const [file, edits] of accepted) {
      if (failed.has(file)) continue;
      this.#applied.set(file, (this.#applied.get(file) ?? 0) + edits.length);
      this.#rounds.set(file, (this.#rounds.get(file) ?? 0) + 1);
      for (const refusal of this.#refused.get(file) ?? []) {
        refusal.edit = { ...refusal.edit, start: offsetAfter(edits, refusal.edit.start) };
      }
    }
  }

  #noteLeftovers(linted: LintedFile): void {
    const name = relativePath(linted.file);
    const obstacle = this.#untouchable.get(linted.file);
    if (obstacle !== undefined) printNote(`Stopped fixing ${name}: ${obstacle}`);
    for (const message of linted.messages) {
      const edit = this.#editFor(linted, message);
      const reason = edit && this.#reasonAgainst(edit);
      if (reason === undefined) continue;
      const place = [name, message.line, message.column].join(':');
      printNote(`Left out the fix of ${message.ruleId ?? 'ESLint'} at ${place}, because ${reason}`);
    }
  }
}
