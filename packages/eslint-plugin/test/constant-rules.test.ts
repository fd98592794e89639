import vm from 'node:vm';

import { Linter } from 'eslint';
import fc from 'fast-check';

import { rules } from '../src';

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression').map((text) => `(${text})`);
  const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((all) => all.join(' '));
  return {
    expression: fc.oneof(
      { maxDepth: 2, depthSize: 'small' },
      fc.constantFrom(
        ...'x y x null undefined true false 0 1 "" "a" `` `a${x}` `${x}` [] [x] [x,y] {} /a/ ()=>x class{} x++ Boolean()'.split(
          ' ',
        ),
        'new Date(0)',
      ),
      join(
        fc.constantFrom(
          '!',
          '-',
          'typeof',
          'void',
          'Boolean',
          'String',
          'Number',
          'y =',
          'y ||=',
          'y &&=',
          'y +=',
          'x,',
        ),
        inner,
      ),
      join(inner, fc.constantFrom('&&', '||', '??', '==', '===', '!=', '!==', '+', '<'), inner),
      join(inner, '?', inner, ':', inner),
    ),
  };
});

const SAMPLES = [...new Set(fc.sample(expression, { seed: 7, numRuns: 900 }))];
const INPUTS = [undefined, null, 0, 1, -1, '', 'a', true, false, {}];

function reportedSamples(rule: string, template: (sample: string) => string, atColumn?: number) {
  const messages = new Linter().verify(SAMPLES.map(template).join('\n'), {
    plugins: { ours: { rules } as never },
    rules: { [rule]: 'error' },
  });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return new Set(
    messages
      .filter(({ column }) => column === (atColumn ?? column))
      .map(({ line }) => SAMPLES[line - 1] ?? ''),
  );
}

function isConstant(code: string) {
  const run = vm.runInThisContext(`(x, y) => (${code})`) as (x: unknown, y: unknown) => unknown;
  return new Set(INPUTS.flatMap((x) => INPUTS.map((y) => run(x, y)))).size === 1;
}

describe('no-constant-condition', () => {
  const asTest = (sample: string) => `if (${sample});`;
  const ours = reportedSamples('ours/no-constant-condition', asTest, 5);

  it('reports only what is constant when it runs', () => {
    expect(ours.size).toBeGreaterThan(100);
    expect([...ours].filter((sample) => !isConstant(`!(${sample})`))).toEqual([]);
  });

  it("reports whatever ESLint's rule rightly does", () => {
    const theirs = [...reportedSamples('no-constant-condition', asTest, 5)];
    expect(theirs.filter((sample) => !ours.has(sample) && isConstant(`!(${sample})`))).toEqual([]);
  });
});

const rule = 'no-constant-binary-expression';
// A sample that is reported by itself says nothing about the operator after it.
const noisy = new Set(
  [rule, `ours/${rule}`].flatMap((each) => [...reportedSamples(each, (sample) => `(${sample});`)]),
);

describe.each([
  ['?? x', '== null'],
  ['&& x', '? 1 : 0'],
  ['== null', '== null'],
  ['=== undefined', '=== undefined'],
  ['=== true', '=== true'],
  ['== false', '== false'],
  ['=== x', '=== x'],
])('no-constant-binary-expression, before `%s`', (rest, decidingPart) => {
  const quiet = (name: string) =>
    [...reportedSamples(name, (sample) => `(${sample}) ${rest};`)].filter(
      (sample) => !noisy.has(sample),
    );
  const holds = (sample: string) => isConstant(`(${sample}) ${decidingPart}`);

  it("reports only what is constant, and whatever ESLint's rule rightly does", () => {
    const ours = new Set(quiet(`ours/${rule}`));
    expect(ours.size).toBeGreaterThan(5);
    expect([...ours].filter((sample) => !holds(sample))).toEqual([]);
    expect(quiet(rule).filter((sample) => !ours.has(sample) && holds(sample))).toEqual([]);
  });
});
