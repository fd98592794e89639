import path from 'node:path';

import type { ESLint, Linter } from 'eslint';

export interface FileList {
  /** Absolute and sorted. */
  readonly files: readonly string[];
  /** The files that were named, and that the config leaves out. */
  readonly ignored: readonly string[];
}

export type RulesMeta = ReturnType<ESLint['getRulesMetaForResults']>;

/** ESLint's own name for a text that stands for no file. Its results are shown as `<text>`. */
export const UNNAMED_FILE = '__placeholder__.js';

/** What ESLint said about a file, without what can be derived from that. */
export type Findings = Pick<
  ESLint.LintResult,
  'messages' | 'suppressedMessages' | 'usedDeprecatedRules'
>;

export interface LintedFile extends Findings {
  readonly file: string;
  /** As it is on disk, BOM included. */
  readonly text: string;
  /** The digest of the bytes that were linted. */
  readonly digest: string;
  /** Such as `native (TypeScript 7.1.2)`. */
  readonly engine?: string;
  /** The path of the file's config, or the name of the preset that stood in for one. */
  readonly origin?: string;
  readonly isCached?: boolean;
  /** Why the file could not be linted, which its one message says too. */
  readonly failure?: string;
}

export function findingsOf({
  messages,
  suppressedMessages,
  usedDeprecatedRules,
}: Findings): Findings {
  return { messages, suppressedMessages, usedDeprecatedRules };
}

export function failedFile(file: string, failure: string): LintedFile {
  const messages: Linter.LintMessage[] = [
    { ruleId: null, fatal: true, severity: 2, message: failure, line: 1, column: 1 },
  ];
  return {
    file,
    text: '',
    digest: '',
    failure,
    messages,
    suppressedMessages: [],
    usedDeprecatedRules: [],
  };
}

/** A file's result in the shape that ESLint gives its formatters. */
export function toLintResult(linted: LintedFile, wasFixed: boolean): ESLint.LintResult {
  const { file, text, messages, suppressedMessages, usedDeprecatedRules } = linted;
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: shownPath(file),
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(wasFixed ? { output: text } : messages.length > 0 && { source: text }),
    usedDeprecatedRules,
  };
}

export function shownPath(file: string): string {
  return path.basename(file) === UNNAMED_FILE ? '<text>' : file;
}
