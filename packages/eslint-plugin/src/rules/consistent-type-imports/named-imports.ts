import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

/** One entry between the braces of an import, with the spacing and the comments that belong to it. */
interface Entry {
  readonly specifier: TSESTree.ImportSpecifier;
  readonly leading: string;
  /** What stands between the specifier and its comma. */
  readonly gap: string;
  readonly trailing: string;
}

/** The braces of an import, taken apart so that any of their entries can be written out again. */
export class NamedImports {
  readonly range: TSESTree.Range;
  readonly #entries: Entry[] = [];
  readonly #closing: string;
  readonly #hasTrailingComma: boolean;
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;

  constructor(
    sourceCode: Readonly<TSESLint.SourceCode>,
    specifiers: readonly TSESTree.ImportSpecifier[],
    open: TSESTree.Token,
    close: TSESTree.Token,
  ) {
    const { text } = sourceCode;
    let start = open.range[1];
    for (const specifier of specifiers) {
      const next = sourceCode.getTokenAfter(specifier);
      const last = next?.value === ',' ? next : specifier;
      const endsLine = sourceCode.getTokenAfter(last)?.loc.start.line !== last.loc.end.line;
      const comment = sourceCode
        .getCommentsAfter(last)
        .findLast(({ loc }) => endsLine && loc.start.line === last.loc.end.line);
      const end = (comment ?? last).range[1];
      this.#entries.push({
        specifier,
        leading: text.slice(start, specifier.range[0]),
        gap: last === specifier ? '' : text.slice(specifier.range[1], last.range[0]),
        trailing: text.slice(last.range[1], end),
      });
      start = end;
    }
    this.range = [open.range[0], close.range[1]];
    this.#closing = text.slice(start, close.range[0]);
    this.#hasTrailingComma = sourceCode.getTokenBefore(close)?.value === ',';
    this.#sourceCode = sourceCode;
  }

  /** Braces around the chosen entries. Comments after the last entry stay with that entry. */
  print(
    chosen: readonly TSESTree.ImportSpecifier[],
    textOf = (node: TSESTree.ImportSpecifier) => this.#sourceCode.getText(node),
  ): string {
    const wanted = new Set(chosen);
    const entries = this.#entries.filter(({ specifier }) => wanted.has(specifier));
    const opening = /^[ \t]*/.exec(this.#entries[0]?.leading ?? '')?.[0] ?? '';
    const pieces = entries.map(({ specifier, leading, gap, trailing }, index) => {
      const comma = index < entries.length - 1 || this.#hasTrailingComma ? ',' : '';
      const space =
        index === 0 && !/^[ \t]*[\r\n]/.test(leading)
          ? leading.replace(/^[ \t]*/, opening)
          : leading;
      return space + textOf(specifier) + gap + comma + trailing;
    });
    pieces.push(
      entries.at(-1) === this.#entries.at(-1)
        ? this.#closing
        : this.#closing.slice(this.#closing.trimEnd().length),
    );
    const followsLineComment = (index: number): boolean =>
      entries[index - 1]?.trailing.includes('//') === true;
    return `{${pieces.map((piece, index) => (followsLineComment(index) && !/^[ \t]*[\r\n]/.test(piece) ? `\n${piece}` : piece)).join('')}}`;
  }
}
