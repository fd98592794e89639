import type { Span } from './offset-map';

/** A span in the form of TypeScript 7's content mappers. */
export type SpanTuple = readonly [
  generated: number,
  generatedLength: number,
  original: number,
  length: number,
  kind: number,
  ...rest: unknown[],
];

const VERBATIM = 0;

export function spansOfTuples(tuples: readonly SpanTuple[]): Span[] {
  return tuples
    .filter(([, generatedLength, , length]) => generatedLength > 0 && length > 0)
    .map(([generated, generatedLength, original, length, kind]) => ({
      original,
      generated,
      length,
      ...(kind !== VERBATIM && { generatedLength }),
    }));
}
