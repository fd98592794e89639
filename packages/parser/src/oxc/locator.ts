import type { TSESTree } from '@veritype/type-utils/eslint';

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/**
 * Turns offsets into lines and columns. Locations are the largest part of a tree, and collecting
 * garbage is the largest cost of parsing, so equal ones are shared, as ESLint's own parser shares
 * positions.
 */
export class Locator {
  readonly #lineStarts = [0];
  /** For each offset, an index into the two lists; 0 until the offset is asked about. */
  readonly #indexes: Uint32Array;
  readonly #positions: (TSESTree.Position | undefined)[] = [undefined];
  /** The latest location that starts at each position. */
  readonly #locations: (TSESTree.SourceLocation | undefined)[] = [undefined];
  #line = 0;

  constructor(code: string) {
    this.#indexes = new Uint32Array(code.length + 1);
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(code)) this.#lineStarts.push(LINE_BREAK.lastIndex);
    this.#lineStarts.push(code.length + 1);
  }

  locate(startOffset: number, endOffset: number): TSESTree.SourceLocation {
    const index = this.#indexOf(startOffset);
    const end = this.#positions[this.#indexOf(endOffset)];
    const latest = this.#locations[index];
    if (latest && latest.end === end) return latest;
    const location = { end, start: this.#positions[index] } as TSESTree.SourceLocation;
    return (this.#locations[index] = location);
  }

  #indexOf(offset: number): number {
    const known = this.#indexes[offset];
    if (known) return known;
    this.#locations.push(undefined);
    return (this.#indexes[offset] = this.#positions.push(this.#positionOf(offset)) - 1);
  }

  /** Each search starts where the last one ended. */
  #positionOf(offset: number): TSESTree.Position {
    if (offset < this.#startOf(this.#line) || offset >= this.#startOf(this.#line + 1)) {
      this.#line = this.#search(offset);
    }
    return { column: offset - this.#startOf(this.#line), line: this.#line + 1 };
  }

  #search(offset: number): number {
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#startOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  #startOf(line: number): number {
    return this.#lineStarts[line] ?? 0;
  }
}
