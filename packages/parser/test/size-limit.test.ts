import { getHeapStatistics } from 'node:v8';

import { parseForESLint } from '../src';
import { assertFitsInMemory } from '../src/size-limit';

const TWO_GIGABYTES = 2 * 2 ** 30;
const rows = (count: number) =>
  `export const rows = [${"{ id: 1, name: 'a b c' },\n".repeat(count)}];`;

it('refuses a file that would exhaust the heap, and names a heap that holds it', () => {
  const code = rows(300_000);
  const refuse = () => {
    assertFitsInMemory(code, TWO_GIGABYTES);
  };
  expect(refuse).toThrow(/about (\d+) MB .* limited to 2048 MB\. .*--max-old-space-size=\1\./);
  expect(() => {
    assertFitsInMemory(code, 4 * TWO_GIGABYTES);
  }).not.toThrow();
});

it('goes by tokens, so that long strings and comments pass', () => {
  const code = `${rows(10_000)}\nconst data = '${'a+b '.repeat(1e6)}'; // ${'a+b '.repeat(1e6)}`;
  expect(() => {
    assertFitsInMemory(code, TWO_GIGABYTES);
  }).not.toThrow();
});

it('is asked before anything is parsed', () => {
  const code = '1,'.repeat(getHeapStatistics().heap_size_limit / 1000);
  expect(() => parseForESLint(code)).toThrow('MB of memory to lint');
});
