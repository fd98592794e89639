import path from 'node:path';
import vm from 'node:vm';

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import { rules } from '../src';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', "'", '\\', '😀'), maxLength: 3 });
const affix = fc.oneof(
  fc.constant('b'),
  text.map((each) => JSON.stringify(each)),
);
const length = (of: string) => fc.constantFrom(`${of}.length`, '1', '2');
const equals = fc.constantFrom('===', '!==', '==');

const pattern = fc
  .tuple(
    fc.constantFrom('', '^'),
    fc.array(fc.constantFrom('a', 'b', '\\n', "'", '\\\\', '😀', '\\ud83d', '.'), {
      minLength: 1,
      maxLength: 2,
    }),
    fc.constantFrom('', '$'),
    fc.constantFrom('', '', 'g', 'm', 'u', 'y'),
  )
  .map(([start, parts, end, flags]) => `/${start}${parts.join('')}${end}/${flags}`);

const comparison = fc
  .tuple(affix, equals)
  .chain(([b, is]) =>
    length(b).chain((n) =>
      fc.constantFrom(
        `a[0] ${is} ${b}`,
        `a.charAt(a.length - 1) ${is} ${b}`,
        `a.indexOf(${b}) ${is} 0`,
        `a.indexOf(${b}) ${is} -1`,
        `a.lastIndexOf(${b}) ${is} a.length - ${n}`,
        ...['slice', 'substring'].flatMap((method) =>
          [`0, ${n}`, `-${n}`, `a.length - ${n}`].map(
            (range) => `a.${method}(${range}) ${is} ${b}`,
          ),
        ),
      ),
    ),
  );

const search = pattern.chain((each) =>
  fc.constantFrom(`${each}.test(a)`, `a.match(${each}) !== null`, `a.match(${each})?.[0]`),
);

it('autofixes a test of a string only into code that gives the same answers', () => {
  const written = fc.sample(fc.oneof(comparison, search), { seed: 1, numRuns: 400 });
  const header = 'declare const a: string, b: string;';
  const filename = scratchFile('file.ts', {});
  const names = ['prefer-includes', 'prefer-regexp-exec', 'prefer-string-starts-ends-with'];
  const { output } = new Linter({ cwd: path.dirname(filename) }).verifyAndFix(
    [header, ...written.map((each) => `${each};`)].join('\n'),
    {
      files: ['**/file.ts'],
      plugins: { subject: { rules } as never },
      languageOptions: { parser: parser as never, parserOptions: { engine: 'native' } },
      rules: Object.fromEntries(names.map((name) => [`subject/${name}`, 'error'])),
    },
    { filename },
  );
  const fixed = output
    .split('\n')
    .slice(1)
    .map((line) => line.slice(0, -1));
  expect(fixed.filter((each, index) => each !== written[index]).length).toBeGreaterThan(100);

  const run = (tests: string[]) =>
    vm.runInThisContext(`(a, b) => [${tests.join()}]`) as (a: string, b: string) => unknown[];
  const [before, after] = [run(written), run(fixed)];
  fc.assert(
    fc.property(text, text, (a, b) => {
      const [expected, actual] = [before(a, b), after(a, b)];
      expect(written.filter((_, index) => expected[index] !== actual[index])).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
