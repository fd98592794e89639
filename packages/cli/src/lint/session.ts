import { ESLint, type Linter } from 'eslint';

import { CommandError } from '../command-error';
import { configError } from './config-error';
import { gitignoreMatcher } from './gitignore';
import { isAboutForeignComment, standaloneConfig } from './presets';
import { type FileList, type Findings, findingsOf } from './results';
import { configFor, isOn, SingleRule } from './single-rule';
import type { Setup, Target } from './target';

/** Makes ESLint find the files, and lint none of them. */
const LINT_NOTHING: Linter.Config = {
  processor: { meta: { name: 'veritype/list-files' }, preprocess: () => [], postprocess: () => [] },
};

const NO_FINDINGS: Findings = { messages: [], suppressedMessages: [], usedDeprecatedRules: [] };

/** ESLint, set up as the command line asks. Loading this module is what a cached run avoids. */
export class Session {
  readonly #setup: Setup;
  readonly #options: ESLint.Options;
  readonly #eslint: ESLint;
  readonly #singleRule: SingleRule | undefined;

  constructor(setup: Setup) {
    const { root: cwd, config, preset, rule } = setup;
    this.#setup = setup;
    this.#options = config
      ? { cwd, ...(config.isNamed && { overrideConfigFile: config.file }) }
      : { cwd, overrideConfigFile: true, overrideConfig: standaloneConfig(preset) };
    this.#eslint = new ESLint(this.#options);
    this.#singleRule =
      rule === undefined ? undefined : new SingleRule(rule, this.#options, config !== undefined);
  }

  /** The files that `eslint` would lint for the same patterns. */
  async listFiles({ patterns, mayBeEmpty }: Target): Promise<FileList> {
    const { root, config } = this.#setup;
    // ESLint takes a function wherever it takes a pattern to ignore; its types say otherwise.
    const ignores = config ? [] : [{ ignores: [gitignoreMatcher(root) as unknown as string] }];
    const lister = new ESLint({
      ...this.#options,
      overrideConfig: [...[this.#options.overrideConfig ?? []].flat(), ...ignores, LINT_NOTHING],
      errorOnUnmatchedPattern: !mayBeEmpty,
      // ESLint deletes the cache file that it is not asked to use.
      cacheLocation: `${root}/node_modules/.cache/veritype/unused`,
    });
    const results = await lister.lintFiles([...patterns]).catch((error: unknown) => {
      throw unmatchedError(error, config !== undefined) ?? configError(config?.file, error);
    });
    const paths = (areIgnored: boolean): string[] =>
      results
        .filter(({ messages }) => messages.length > 0 === areIgnored)
        .map(({ filePath }) => filePath)
        .sort();
    const files = paths(false);
    await this.#singleRule?.assertKnownIn(files);
    return { files, ignored: paths(true) };
  }

  /** Loads the config of a file, and tells whether it turns on rules of other plugins. */
  async usesOtherPlugins(file: string): Promise<boolean> {
    try {
      const eslint = await this.#eslintFor(file);
      const { rules = {} } = eslint ? await configFor(eslint, file) : {};
      return Object.entries(rules).some(
        ([id, setting]) => id.includes('/') && !id.startsWith('@veritype/') && isOn(setting),
      );
    } catch (error) {
      throw configError(this.#setup.config?.file, error);
    }
  }

  async lint(file: string, text: string): Promise<Findings> {
    const eslint = await this.#eslintFor(file);
    const [result] = (await eslint?.lintText(text, { filePath: file, warnIgnored: false })) ?? [];
    if (!result) return NO_FINDINGS;
    const findings = findingsOf(result);
    if (this.#setup.config && !this.#singleRule) return findings;
    return {
      ...findings,
      messages: findings.messages.filter((message) => !isAboutForeignComment(message)),
      suppressedMessages: findings.suppressedMessages.filter(
        (each) => !isAboutForeignComment(each),
      ),
    };
  }

  /** An ESLint that knows the rules behind these results, as its formatters expect. */
  async eslintKnowing(results: readonly ESLint.LintResult[]): Promise<ESLint> {
    const reported = results.find(({ messages }) => messages.length > 0);
    const eslint = (reported && (await this.#eslintFor(reported.filePath))) ?? this.#eslint;
    for (const { filePath } of results) await configFor(eslint, filePath);
    return eslint;
  }

  async #eslintFor(file: string): Promise<ESLint | undefined> {
    return this.#singleRule ? await this.#singleRule.eslintFor(file) : this.#eslint;
  }
}

function unmatchedError(error: unknown, hasConfig: boolean): CommandError | undefined {
  const { messageTemplate, messageData } = Object(error) as {
    messageTemplate?: string;
    messageData?: { pattern?: string };
  };
  const pattern = `\`${messageData?.pattern ?? '.'}\``;
  switch (messageTemplate) {
    case 'file-not-found':
      return new CommandError(`No files to lint in ${pattern}. Name a folder with source files.`);
    case 'all-matched-files-ignored':
    case 'all-files-ignored':
      return new CommandError(
        `No files to lint in ${pattern}: ${
          hasConfig
            ? 'the ESLint config ignores them all, or its `files` match none.'
            : 'it holds no TypeScript or JavaScript that .gitignore leaves in.'
        }`,
      );
    default:
      return undefined;
  }
}
