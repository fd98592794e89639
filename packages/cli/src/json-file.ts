import fs from 'node:fs';

import {
  applyEdits,
  type JSONPath,
  modify,
  parse,
  type ParseError,
} from 'jsonc-parser/lib/esm/main.js';

import { digestOf } from './cache/probes';
import { CommandError } from './command-error';
import { relativePath } from './paths';
import type { Rewrite } from './safe-write';

/** A JSON file, comments allowed, that is edited in place so that its layout stays. */
export class JsonFile {
  readonly file: string;
  readonly original: string;
  readonly #digest: string;
  #text: string;

  constructor(file: string) {
    const bytes = fs.readFileSync(file);
    this.file = file;
    this.#digest = digestOf(bytes);
    this.#text = this.original = bytes.toString('utf8');
    const errors: ParseError[] = [];
    const value: unknown = parse(this.#body, errors, { allowTrailingComma: true });
    if (errors.length > 0 || typeof value !== 'object' || value === null || Array.isArray(value)) {
      const line = this.#body.slice(0, errors[0]?.offset ?? 0).split('\n').length;
      throw new CommandError(
        `${relativePath(file)} is not a valid JSON object: see line ${String(line)}. Correct it, and run the command again.`,
      );
    }
  }

  get text(): string {
    return this.#text;
  }

  get(...path: JSONPath): unknown {
    return path.reduce<unknown>(
      (value, key) => (Object(value) as Record<string, unknown>)[key],
      parse(this.#body),
    );
  }

  /** An index of -1 appends to an array. */
  set(path: JSONPath, value: unknown): void {
    this.#modify(path, value);
  }

  /** Puts a new key in its place in the alphabet, where package managers keep a dependency. */
  setSorted(parent: JSONPath, key: string, value: unknown): void {
    this.#modify([...parent, key], value, (keys) => {
      const next = keys.findIndex((each) => each.localeCompare(key, 'en') > 0);
      return next === -1 ? keys.length : next;
    });
  }

  #modify(path: JSONPath, value: unknown, getInsertionIndex?: (keys: string[]) => number): void {
    const body = this.#body;
    const indent = /^[ \t]+(?=")/m.exec(body)?.[0] ?? '  ';
    const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
    const mark = this.#text.slice(0, -body.length);
    const edits = modify(body, path, value, { formattingOptions, getInsertionIndex });
    this.#text = mark + applyEdits(body, edits);
  }

  /** Nothing if it has not been changed. */
  rewrites(): Rewrite[] {
    return this.#text === this.original
      ? []
      : [{ file: this.file, digest: this.#digest, text: this.#text }];
  }

  get #body(): string {
    return this.#text.replace(/^\uFEFF/, '');
  }
}
