import fs from 'node:fs';
import path from 'node:path';

import type { Linter } from 'eslint';
import MurmurHash from 'imurmurhash';
import writeFileAtomic from 'write-file-atomic';

import { CommandError, describeError } from '../command-error';
import { relativePath, statOf } from '../paths';
import type { LintedFile } from './results';
import type { Target } from './target';

export const SUPPRESSIONS_FILE = 'eslint-suppressions.json';

/** A number of errors for each rule. */
type Counts = Map<string, number>;

type Stored = Record<string, Record<string, { count?: number } | null> | null>;

/** ESLint's bulk suppressions: for each file and rule, a number of errors that go unreported. */
export class Suppressions {
  readonly file: string;
  readonly #root: string;
  readonly #mustExist: boolean;
  #allowances = new Map<string, Counts>();

  /** Run from a subfolder, it uses the file beside the config. */
  constructor({ setup, mainConfig }: Target, location: string | undefined, mayBeNew: boolean) {
    const holder = [
      setup.root,
      mainConfig === undefined ? setup.root : path.dirname(mainConfig),
    ].find((directory) => fs.existsSync(path.join(directory, SUPPRESSIONS_FILE)));
    this.#root = location === undefined ? (holder ?? setup.root) : setup.root;
    this.file = fileAt(location ?? path.join(this.#root, SUPPRESSIONS_FILE));
    this.#mustExist = location !== undefined && !mayBeNew;
  }

  load(): void {
    if (fs.existsSync(this.file)) this.#allowances = read(this.file);
    else if (this.#mustExist) {
      throw new CommandError(
        `There is no suppressions file at ${relativePath(this.file)}. \`--suppress-all\` writes one.`,
      );
    }
  }

  /** As in ESLint, `--fix` leaves such a rule alone in the file, however many errors it has. */
  covers(file: string, ruleId: string | null): boolean {
    return ruleId !== null && this.#allowancesOf(file)?.has(ruleId) === true;
  }

  /** As in ESLint, one error more than is allowed brings back all of that rule's in the file. */
  apply(linted: LintedFile): LintedFile {
    const allowances = this.#allowancesOf(linted.file);
    if (!allowances) return linted;
    const errors = errorsIn(linted);
    const isSuppressed = ({ ruleId }: Linter.LintMessage): boolean =>
      ruleId !== null && (errors.get(ruleId) ?? Infinity) <= (allowances.get(ruleId) ?? 0);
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

  /** The suppressions that allow more errors than there are, each with the number that is needed. */
  unusedIn(files: readonly LintedFile[]): { file: string; ruleId: string; needed: number }[] {
    return files.flatMap((linted) => {
      const allowances = this.#allowancesOf(linted.file);
      // No rule ran on a file that does not parse.
      if (!allowances || linted.messages.some(({ fatal }) => fatal)) return [];
      const errors = errorsIn(linted);
      return [...allowances].flatMap(([ruleId, allowed]) => {
        const needed = errors.get(ruleId) ?? 0;
        return needed < allowed ? [{ file: linted.file, ruleId, needed }] : [];
      });
    });
  }

  /** Allows the errors that there are: those of some rules, or of all. */
  add(files: readonly LintedFile[], ruleIds: readonly string[] | undefined): void {
    for (const linted of files) {
      const added = [...errorsIn(linted)].filter(([id]) => ruleIds?.includes(id) ?? true);
      const counts = new Map([...(this.#allowancesOf(linted.file) ?? []), ...added]);
      this.#allowances.set(relativePath(linted.file, this.#root), counts);
    }
    this.#write();
  }

  prune(files: readonly LintedFile[]): void {
    for (const { file, ruleId, needed } of this.unusedIn(files)) {
      if (needed === 0) this.#allowancesOf(file)?.delete(ruleId);
      else this.#allowancesOf(file)?.set(ruleId, needed);
    }
    for (const name of this.#allowances.keys()) {
      if (!fs.existsSync(path.resolve(this.#root, name))) this.#allowances.delete(name);
    }
    this.#write();
  }

  #allowancesOf(file: string): Counts | undefined {
    if (this.#allowances.size === 0) return undefined;
    return this.#allowances.get(relativePath(file, this.#root));
  }

  /** In the layout that ESLint writes, so that the two can take turns. */
  #write(): void {
    const used = [...this.#allowances].filter(([, counts]) => counts.size > 0);
    const stored = sortedObject(used, (counts) =>
      sortedObject([...counts], (count) => ({ count })),
    );
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileAtomic.sync(this.file, JSON.stringify(stored, undefined, 2));
    } catch (error) {
      throw new CommandError(`Cannot write ${relativePath(this.file)}: ${describeError(error)}`);
    }
  }
}

/** In a folder, ESLint names the file after the current directory. */
function fileAt(location: string): string {
  const absolute = path.resolve(location);
  const isFolder = /[\\/]$/.test(location) || statOf(absolute)?.isDirectory() === true;
  if (!isFolder) return absolute;
  return path.join(absolute, `suppressions_${MurmurHash(process.cwd()).result().toString(36)}`);
}

function errorsIn({ messages }: LintedFile): Counts {
  const errors: Counts = new Map();
  for (const { ruleId, severity } of messages) {
    if (ruleId !== null && severity === 2) errors.set(ruleId, (errors.get(ruleId) ?? 0) + 1);
  }
  return errors;
}

function sortedObject<Value>(entries: [string, Value][], store: (value: Value) => object): object {
  const sorted = entries.sort(([left], [right]) => (left < right ? -1 : 1));
  return Object.fromEntries(sorted.map(([key, value]) => [key, store(value)]));
}

function read(file: string): Map<string, Counts> {
  try {
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    return new Map(
      Object.entries(Object(JSON.parse(text)) as Stored).map(([name, rules]) => [
        name,
        new Map(Object.entries(rules ?? {}).map(([id, each]) => [id, each?.count ?? 0])),
      ]),
    );
  } catch (error) {
    throw new CommandError(
      `Cannot read ${relativePath(file)}: ${describeError(error)}. Correct it, or delete it and write it again with \`--suppress-all\`.`,
    );
  }
}
