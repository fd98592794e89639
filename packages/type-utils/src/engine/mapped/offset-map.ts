/** A piece of a file, and where it stands in the text that the compiler sees. */
export interface Span {
  readonly original: number;
  readonly generated: number;
  readonly length: number;
  /** Set if the piece was rewritten, so that only its two ends have a counterpart. */
  readonly generatedLength?: number;
}

type Range = readonly [start: number, end: number];

/** Translates offsets in both directions. Of several copies of a piece, the first span counts. */
export class OffsetMap {
  readonly #spans: readonly Span[];
  #byOriginal?: readonly (Span | undefined)[];
  #byGenerated?: readonly (Span | undefined)[];

  constructor(spans: readonly Span[]) {
    this.#spans = spans;
  }

  /** Undefined unless the first and the last character both have a counterpart, in that order. */
  toGenerated([start, end]: Range): Range | undefined {
    this.#byOriginal ??= indexOf(this.#spans, originalOf);
    return translate(this.#byOriginal, [start, end], originalOf, generatedOf);
  }

  /** Text that the tool made up gets the empty range after the last piece before it. */
  toOriginal([start, end]: Range): Range {
    const index = (this.#byGenerated ??= indexOf(this.#spans, generatedOf));
    const exact = translate(index, [start, end], generatedOf, originalOf);
    if (exact) return exact;
    let [first, last] = [start, Math.min(end, index.length) - 1];
    while (first <= last && !index[first]) first++;
    while (first <= last && !index[last]) last--;
    const inner = first <= last && translate(index, [first, last + 1], generatedOf, originalOf);
    if (inner) return inner;
    const before = index.slice(0, first + 1).findLast((span) => span !== undefined);
    const place = before ? originalOf(before)[1] : 0;
    return [place, place];
  }
}

function originalOf({ original, length }: Span): Range {
  return [original, original + length];
}

function generatedOf({ generated, length, generatedLength = length }: Span): Range {
  return [generated, generated + generatedLength];
}

/** The span of each character on one side. */
function indexOf(spans: readonly Span[], side: (span: Span) => Range): (Span | undefined)[] {
  const size = spans.reduce((most, span) => Math.max(most, side(span)[1]), 0);
  const index = new Array<Span | undefined>(size).fill(undefined);
  for (const span of spans.toReversed()) index.fill(span, ...side(span));
  return index;
}

function translate(
  index: readonly (Span | undefined)[],
  [start, end]: Range,
  from: (span: Span) => Range,
  to: (span: Span) => Range,
): Range | undefined {
  const [first, last] = [index[start], index[end - 1]];
  if (!first || !last) return undefined;
  const [skipped, left] = [start - from(first)[0], from(last)[1] - end];
  if (first.generatedLength !== undefined && skipped > 0) return undefined;
  if (last.generatedLength !== undefined && left > 0) return undefined;
  const range = [to(first)[0] + skipped, to(last)[1] - left] as const;
  return range[0] < range[1] ? range : undefined;
}
