import fs from 'node:fs';
import path from 'node:path';

import type { Linter } from 'eslint';

import { CommandError, describeError } from '../command-error';
import { relativePath } from '../paths';
import type { LintedFile } from './results';
import type { Setup } from './target';

export const SUPPRESSIONS_FILE = 'eslint-suppressions.json';

type Allowances = Partial<
  Record<string, Partial<Record<string, { count?: number } | null>> | null>
>;

/** ESLint's bulk suppressions: for each file and rule, a number of errors that go unreported. */
export class Suppressions {
  readonly #root: string;
  readonly #allowances: Allowances;

  /** Run from a subfolder, it uses the file beside the config. */
  constructor({ root, config }: Setup, location: string | undefined) {
    const holder = [root, config ? path.dirname(config.file) : root].find((directory) =>
      fs.existsSync(path.join(directory, SUPPRESSIONS_FILE)),
    );
    const found = holder === undefined ? undefined : path.join(holder, SUPPRESSIONS_FILE);
    const file = location ?? found;
    this.#root = location === undefined ? (holder ?? root) : root;
    this.#allowances = file === undefined ? {} : read(file);
  }

  /** As in ESLint, one error more than is allowed brings back all of that rule's in the file. */
  apply(linted: LintedFile): LintedFile {
    const allowances = this.#allowances[relativePath(linted.file, this.#root)];
    if (!allowances) return linted;
    const errors = new Map<string, number>();
    for (const { ruleId, severity } of linted.messages) {
      if (ruleId !== null && severity === 2) errors.set(ruleId, (errors.get(ruleId) ?? 0) + 1);
    }
    const isSuppressed = ({ ruleId }: Linter.LintMessage): boolean =>
      ruleId !== null && (errors.get(ruleId) ?? Infinity) <= (allowances[ruleId]?.count ?? 0);
    return {
      ...linted,
      messages: linted.messages.filter((message) => !isSuppressed(message)),
      suppressedMessages: [
        ...linted.suppressedMessages,
        ...linted.messages
          .filter(isSuppressed)
          .map((message) => ({ ...message, suppressions: [{ kind: 'file', justification: '' }] })),
      ],
    };
  }
}

function read(file: string): Allowances {
  try {
    return Object(JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))) as Allowances;
  } catch (error) {
    throw new CommandError(
      `Cannot read ${relativePath(file)}: ${describeError(error)}. Correct it, or write it again with \`eslint --suppress-all\`.`,
    );
  }
}
