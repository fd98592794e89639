import fc from 'fast-check';

import {
  applyEdits,
  type Edit,
  offsetAfter,
  offsetBefore,
  withLineEndsOf,
  withoutOverlaps,
} from './edits';

const edit = (start: number, end: number, text: string): Edit => ({
  file: 'a.ts',
  ruleId: 'rule',
  start,
  end,
  text,
});

test('the text outside the edits stays, and offsets follow it there and back', () => {
  const source = 'abcdefghijklmnopqrstuvwxyz';
  const edits = fc.array(fc.tuple(fc.nat(22), fc.nat(3), fc.nat(4)), { maxLength: 6 });
  const property = fc.property(edits, fc.nat(25), (drawn, offset) => {
    const chosen = withoutOverlaps(
      drawn.map(([at, length, size]) => edit(at, at + length, '_'.repeat(size))),
    );
    fc.pre(chosen.every(({ start, end }) => offset < start || offset > end));
    const moved = offsetAfter(chosen, offset);
    expect(applyEdits(source, chosen)[moved]).toBe(source[offset]);
    expect(offsetBefore(chosen, moved)).toBe(offset);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('only an edit that is about the BOM changes it', () => {
  expect(applyEdits('\uFEFFab', [edit(0, 1, 'x')])).toBe('\uFEFFxb');
  expect(applyEdits('\uFEFFab', [edit(-1, 0, '')])).toBe('ab');
  expect(applyEdits('ab', [edit(0, 0, '\uFEFF')])).toBe('\uFEFFab');
});

test('only an edit that is about line ends changes them', () => {
  expect(withLineEndsOf('a\r\nb', edit(0, 1, 'x\ny')).text).toBe('x\r\ny');
  expect(withLineEndsOf('a\r\nb', edit(1, 3, '\n')).text).toBe('\n');
});
