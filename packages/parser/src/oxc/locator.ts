import type { TSESTree } from '@veritype/type-utils/eslint';

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** Turns offsets into lines and columns. Each search starts where the last one ended. */
export class Locator {
  readonly #lineStarts = [0];
  #line = 0;

  constructor(code: string) {
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(code)) this.#lineStarts.push(LINE_BREAK.lastIndex);
    this.#lineStarts.push(code.length + 1);
  }

  locate(start: number, end: number): TSESTree.SourceLocation {
    return { end: this.#positionOf(end), start: this.#positionOf(start) };
  }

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
