import path from 'node:path';
import vm from 'node:vm';

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';

import { scratchFile } from '../../../../rule-tester/src/scratch-project';
import rule from './rule';

const TYPE = `type Value = { b: { c: number | null | undefined } | null | undefined } | null | undefined;`;
const VALUES = [
  ...[null, undefined],
  ...[null, undefined].map((b) => ({ b })),
  ...[null, undefined, 0, 1].map((c) => ({ b: { c } })),
];
const TESTS = [
  '@',
  '!@',
  '@ != null',
  '@ == null',
  '@ !== null',
  '@ === null',
  '@ === 1',
  '@ !== 1',
];
const ALL_TESTS = [...TESTS, '@ !== undefined', '@ === undefined', 'typeof @ !== "undefined"'];

const testOf = (subject: string) =>
  fc.constantFrom(...ALL_TESTS).map((test) => test.replace('@', subject));
const chain = fc
  .tuple(
    fc.constantFrom(' && ', ' || '),
    fc.tuple(testOf('a'), testOf('a.b'), testOf('a.b.c')),
    fc.integer({ min: 2, max: 3 }),
    fc.constantFrom('@', '(@) ? 1 : 2', '(@) || 3', '(@) ?? 4'),
  )
  .map(([operator, tests, length, use]) => use.replace('@', tests.slice(0, length).join(operator)));

const sandbox = vm.createContext();

function outcome(expression: string, value: unknown): unknown {
  sandbox.a = value;
  try {
    return vm.runInContext(expression, sandbox);
  } catch {
    return TypeError;
  }
}

it('autofixes only to code that gives the same result for every value', () => {
  const before = fc.sample(chain, { seed: 7, numRuns: 600 });
  const filename = scratchFile('file.ts', {});
  const { output } = new Linter({ cwd: path.dirname(filename) }).verifyAndFix(
    [TYPE, ...before.map((each) => `(a: Value) => ${each};`)].join('\n'),
    {
      files: ['**/file.ts'],
      plugins: { test: { rules: { rule: rule as never } } },
      languageOptions: { parser: parser as never },
      rules: { 'test/rule': 'error' },
    },
    filename,
  );
  const after = output
    .split('\n')
    .slice(1)
    .map((line) => line.replace('(a: Value) => ', ''));
  const changed = before.flatMap((each, i) =>
    after[i] === `${each};` ? [] : [[each, String(after[i])] as const],
  );
  expect(changed.length).toBeGreaterThan(20);
  for (const [original, fixed] of changed) {
    const values = VALUES.filter((value) => outcome(original, value) !== TypeError);
    expect([fixed, ...values.map((value) => outcome(fixed, value))]).toEqual([
      fixed,
      ...values.map((value) => outcome(original, value)),
    ]);
  }
});
