import fs from 'node:fs';

import { Document, isMap, isNode, isScalar, parseDocument, YAMLMap } from 'yaml';

import { CommandError } from '../../command-error';
import { relativePath } from '../../paths';

/** pnpm's settings file, which may not exist yet. Only the text of its `overrides` is replaced. */
export class WorkspaceYaml {
  readonly file: string;
  readonly before: string | undefined;
  readonly #document: Document;

  constructor(file: string) {
    this.file = file;
    this.before = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
    this.#document = parseDocument(this.before ?? '');
    const { errors, contents } = this.#document;
    if (errors.length > 0 || (contents !== null && !isMap(contents))) {
      const line = errors[0]?.linePos?.[0].line ?? 1;
      throw new CommandError(
        `${relativePath(file)} is not a valid YAML map: see line ${String(line)}. Correct it, and run the command again.`,
      );
    }
  }

  get hasOverrides(): boolean {
    return this.#document.has('overrides');
  }

  overrideOf(name: string): unknown {
    return this.#document.getIn(['overrides', name]);
  }

  /** The file's text with these overrides added. */
  withOverrides(overrides: Readonly<Record<string, string>>): string {
    const text = this.before ?? '';
    const changes = Object.entries(overrides).filter(
      ([name, spec]) => this.overrideOf(name) !== spec,
    );
    if (changes.length === 0) return text;

    const { contents } = this.#document;
    const pair = isMap(contents)
      ? contents.items.find(({ key }) => isScalar(key) && key.value === 'overrides')
      : undefined;
    const map = isMap(pair?.value) ? (pair.value.clone() as YAMLMap) : new YAMLMap();
    map.flow = false;
    for (const [name, spec] of changes) map.set(name, spec);
    const block = new Document({ overrides: map })
      .toString({
        indent: /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2,
        singleQuote: !text.includes('"'),
        lineWidth: 0,
      })
      .replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n');

    if (!isNode(pair?.key) || !isNode(pair.value)) {
      return text + (/(^|\n)$/.test(text) ? '' : '\n') + block;
    }
    const [start = 0] = pair.key.range ?? [];
    const [, , end = 0] = pair.value.range ?? [];
    const replaced = text.slice(start, end);
    return (
      text.slice(0, start) +
      block.trimEnd() +
      replaced.slice(replaced.trimEnd().length) +
      text.slice(end)
    );
  }
}
