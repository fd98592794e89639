import { decode } from '@jridgewell/sourcemap-codec';

import type { Span } from './offset-map';

/** The pieces that a source map shows to be copied. Such a map has points, and no lengths. */
export function spansOfSourceMap(mappings: string, original: string, generated: string): Span[] {
  const [originalLines, generatedLines] = [lineStartsOf(original), lineStartsOf(generated)];
  const points = decode(mappings).flatMap((segments, line) =>
    segments.flatMap((segment) =>
      segment.length === 1
        ? []
        : {
            generated: (generatedLines[line] ?? 0) + segment[0],
            original: (originalLines[segment[2]] ?? 0) + segment[3],
          },
    ),
  );
  const isCopy = (from: number, to: number): boolean =>
    from >= 0 && from < original.length && original[from] === generated[to];

  const spans: { original: number; generated: number; length: number }[] = [];
  points.forEach((point, index) => {
    const room = (points[index + 1]?.generated ?? generated.length) - point.generated;
    let length = 0;
    while (length < room && isCopy(point.original + length, point.generated + length)) length++;
    const last = spans.at(-1);
    const continues =
      last !== undefined &&
      last.original + last.length === point.original &&
      last.generated + last.length === point.generated;
    if (continues) last.length += length;
    else if (length > 0) spans.push({ ...point, length });
  });
  // To put text before a piece, a tool may replace its first character with both.
  const firstCharacters = spans
    .map((span) => ({ original: span.original - 1, generated: span.generated - 1, length: 1 }))
    .filter((span) => isCopy(span.original, span.generated));
  // A lone character can agree by chance, so longer pieces come first.
  return [
    ...spans.filter(({ length }) => length > 1),
    ...spans.filter(({ length }) => length === 1),
    ...firstCharacters,
  ];
}

function lineStartsOf(text: string): number[] {
  return [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
}
