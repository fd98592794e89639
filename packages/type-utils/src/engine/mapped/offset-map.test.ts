import fc from 'fast-check';
import MagicString from 'magic-string';

import { OffsetMap } from './offset-map';
import { spansOfSourceMap } from './source-map';

const piece = fc.record({
  text: fc.array(fc.constantFrom('a', 'bc', ' ', '\n', '\r\n', '😀', 'é'), { minLength: 1 }),
  edit: fc.constantFrom('keep', 'wrap', 'drop', 'move'),
});

it('finds each piece that a tool kept, wrapped or moved, in both directions', () => {
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), (pieces) => {
      const texts = pieces.map(({ text }) => text.join(''));
      const source = `#${texts.join('')}`;
      const editor = new MagicString(source);
      let end = 1;
      const placed = pieces.map(({ edit }, index) => {
        const range = [end, (end += texts[index]!.length)] as const;
        if (edit === 'wrap') editor.appendRight(range[0], '(\n').appendLeft(range[1], ')');
        if (edit === 'drop') editor.overwrite(...range, '_');
        if (edit === 'move') editor.move(...range, 0);
        return { edit, range };
      });
      const generated = editor.toString();
      const { mappings } = editor.generateMap({ hires: true });
      const offsets = new OffsetMap(spansOfSourceMap(mappings, source, generated));
      // A source map has no point for a line break, so nodes must not start or end with one.
      const solid = placed.filter(({ range }) => /^\S(?:[^]*\S)?$/.test(source.slice(...range)));
      for (const { edit, range } of solid.filter((each) => each.edit !== 'drop')) {
        const there = offsets.toGenerated(range);
        expect([edit, there && generated.slice(...there)]).toEqual([edit, source.slice(...range)]);
        expect(offsets.toOriginal(there!)).toEqual(range);
      }
    }),
    { seed: 21, numRuns: 300 },
  );
});

describe('with `name` rewritten, and text made up around it', () => {
  // `name + 1` is seen as `let x = ctx.name + 1;`.
  const offsets = new OffsetMap([
    { original: 0, length: 4, generated: 8, generatedLength: 8 },
    { original: 4, length: 4, generated: 16 },
  ]);

  it('maps only the ends of the rewritten piece', () => {
    expect(offsets.toGenerated([0, 8])).toEqual([8, 20]);
    expect(offsets.toGenerated([0, 4])).toEqual([8, 16]);
    expect([offsets.toGenerated([1, 4]), offsets.toGenerated([0, 9])]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('takes a range back to what was written in it, or else to an empty one', () => {
    expect(offsets.toOriginal([0, 21])).toEqual([0, 8]);
    expect([offsets.toOriginal([4, 5]), offsets.toOriginal([20, 21])]).toEqual([
      [0, 0],
      [8, 8],
    ]);
  });
});
