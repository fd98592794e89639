import path from 'node:path';

import { ESLint, type Linter } from 'eslint';

import { ConfigDescriber, type ConfigDescription } from '../cache/config-description';
import { recordedWhile } from '../cache/recorder';
import type { Recording } from '../cache/recording';
import { configError } from './config-error';
import { ESLints } from './eslints';
import { type Ignores, searchFiles } from './file-search';
import { gitignoreMatcher } from './gitignore';
import { isAboutForeignComment } from './presets';
import {
  type FileList,
  type Findings,
  findingsOf,
  type LintedFile,
  type RulesMeta,
} from './results';
import { configFor, ruleIn } from './rule-lookup';
import { assertRuleIsKnown } from './single-rule';
import type { Setup, Target } from './target';

const NO_FINDINGS: Findings = { messages: [], suppressedMessages: [], usedDeprecatedRules: [] };

/** ESLint, set up as the command line asks. Loading this module is what a cached run avoids. */
export class Session {
  readonly #setup: Setup;
  readonly #recording: Recording | undefined;
  readonly #describer: ConfigDescriber;
  readonly #eslints: ESLints;

  constructor(setup: Setup, recording: Recording | undefined) {
    this.#setup = setup;
    this.#recording = recording;
    this.#describer = new ConfigDescriber(recording);
    this.#eslints = new ESLints(setup);
  }

  async listFiles(target: Target): Promise<FileList> {
    return await this.#checked(await searchFiles(target, this.#ignores()));
  }

  /** The same for one file, which need not exist. */
  async listText(file: string): Promise<FileList> {
    const isIgnored = await this.#ignores().file(file);
    return await this.#checked(
      isIgnored ? { files: [], ignored: [file] } : { files: [file], ignored: [] },
    );
  }

  /** Undefined for a file that is ignored. */
  async configOf(file: string): Promise<Linter.Config | undefined> {
    return await this.#configuring(file, async () => {
      const eslint = await this.#eslintFor(file);
      return eslint && (await configFor(eslint, file));
    });
  }

  /** Loads the config of a file, and says what the cache must know about it. */
  async describe(file: string): Promise<ConfigDescription> {
    const config = await this.configOf(file);
    return this.#describer.describe(config, this.#eslints.originOf(file));
  }

  /** @param onlyRules Narrows the rules to run. */
  async lint(
    file: string,
    text: string,
    onlyRules?: (ruleId: string) => boolean,
  ): Promise<Findings> {
    const eslint = await this.#configuring(file, () => this.#eslintFor(file));
    if (!eslint) return NO_FINDINGS;
    this.#eslints.onlyRules = onlyRules;
    const [result] = await recordedWhile(this.#recording?.whileLinting, () =>
      eslint.lintText(text, { filePath: file, warnIgnored: false }),
    ).finally(() => (this.#eslints.onlyRules = undefined));
    if (!result) return NO_FINDINGS;
    const findings = findingsOf(result);
    const hasConfig = this.#eslints.configFileIn(path.dirname(file)) !== undefined;
    if (hasConfig && this.#setup.rule === undefined) return findings;
    const isOurs = (message: Linter.LintMessage): boolean => !isAboutForeignComment(message);
    return {
      ...findings,
      messages: findings.messages.filter(isOurs),
      suppressedMessages: findings.suppressedMessages.filter(isOurs),
    };
  }

  /** The `meta` of the rules behind some findings, whichever config each came from. */
  async rulesMeta(files: readonly LintedFile[]): Promise<RulesMeta> {
    const metas: RulesMeta = {};
    for (const { file, messages, suppressedMessages } of files) {
      for (const { ruleId } of [...messages, ...suppressedMessages]) {
        if (ruleId === null || Object.hasOwn(metas, ruleId)) continue;
        const meta = ruleIn((await this.configOf(file)) ?? {}, ruleId)?.meta;
        if (meta) metas[ruleId] = meta;
      }
    }
    return metas;
  }

  async formatter(name: string, rulesMeta: RulesMeta): Promise<ESLint.LoadedFormatter> {
    // An instance knows only the rules of the files that it linted itself.
    class Informed extends ESLint {
      override getRulesMetaForResults(): RulesMeta {
        return rulesMeta;
      }
    }
    return await new Informed({ cwd: process.cwd(), overrideConfigFile: true }).loadFormatter(name);
  }

  #ignores(): Ignores {
    const eslints = this.#eslints;
    const isGitIgnored = gitignoreMatcher(this.#setup.root);
    const hasConfig = (directory: string): boolean => eslints.configFileIn(directory) !== undefined;
    const isLeftOut = async (each: string, askESLint: () => Promise<boolean>): Promise<boolean> =>
      await this.#configuring(each, async () => {
        // A config says for itself whether .gitignore counts.
        const heedsGit = this.#setup.overrides.ignores && !hasConfig(path.dirname(each));
        return (heedsGit && isGitIgnored(each)) || (await askESLint());
      });
    return {
      directory: (directory) =>
        isLeftOut(directory + path.sep, () => eslints.ignoresDirectory(directory)),
      file: (file) =>
        isLeftOut(file, () => eslints.instanceIn(path.dirname(file)).eslint.isPathIgnored(file)),
      nameIn: (directory) => (hasConfig(directory) ? 'the ESLint config' : '.gitignore'),
    };
  }

  async #checked(list: FileList): Promise<FileList> {
    await this.#configuring(list.files[0] ?? this.#setup.root, () =>
      assertRuleIsKnown(
        list.files,
        (file) => this.#eslints.instanceIn(path.dirname(file)).singleRule,
      ),
    );
    return list;
  }

  async #eslintFor(file: string): Promise<ESLint | undefined> {
    const { eslint, singleRule } = this.#eslints.instanceIn(path.dirname(file));
    return singleRule ? await singleRule.eslintFor(file) : eslint;
  }

  /** Runs work in which the config of a file may be loaded. */
  async #configuring<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
    return await recordedWhile(this.#recording?.whileConfiguring, async () => {
      try {
        return await work();
      } catch (error) {
        throw configError(this.#eslints.configFileIn(path.dirname(file)), error);
      }
    });
  }
}
