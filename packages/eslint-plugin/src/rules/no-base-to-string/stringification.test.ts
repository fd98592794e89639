import vm from 'node:vm';

import fc from 'fast-check';

import { ENGINES, inspect } from '../../../../type-utils/test/inspect';
import { defaultStringificationOf, type Stringifier } from './stringification';

interface Sample {
  /** TypeScript that builds the value. */
  code: string;
  value: unknown;
}

const leaf = fc.constantFrom<Sample>(
  { code: '1', value: 1 },
  { code: 'new Date(0)', value: new Date(0) },
  { code: '{ a: 1 }', value: { a: 1 } },
  { code: 'new Map<1, 1>()', value: new Map() },
  { code: "{ toString: () => 'a' }", value: { toString: () => 'a' } },
  { code: "{ toLocaleString: () => 'a' }", value: { toLocaleString: () => 'a' } },
  { code: '{ valueOf: () => 1 }', value: { valueOf: () => 1 } },
  { code: "{ [Symbol.toPrimitive]: () => 'a' }", value: { [Symbol.toPrimitive]: () => 'a' } },
);
const tupleOf = (element: fc.Arbitrary<Sample>) =>
  fc.array(element, { minLength: 1, maxLength: 2 }).map((elements) => ({
    code: `tuple(${elements.map(({ code }) => code).join(', ')})`,
    value: elements.map(({ value }) => value),
  }));
const samples = fc.sample(fc.oneof(leaf, tupleOf(fc.oneof(leaf, tupleOf(leaf)))), {
  seed: 1,
  numRuns: 80,
});

const SPELLINGS: Record<Stringifier, string> = {
  concatenation: "'' + value",
  interpolation: '`${value}`',
  toLocaleString: 'value.toLocaleString()',
  toString: 'value.toString()',
};
const stringify = (value: unknown, by: Stringifier) =>
  vm.runInNewContext(SPELLINGS[by], { value }) as string;

describe.each(ENGINES)('%s', (engine) => {
  it.each(Object.keys(SPELLINGS) as Stringifier[])('predicts what %s does at run time', (by) => {
    const code = `declare function tuple<T extends unknown[]>(...elements: T): T;
      ${samples.map(({ code }, index) => `const v${index} = ${code}; v${index};`).join('\n')}`;
    const options = { isTrusted: () => false, doubtsUnknown: false };
    const predicted = inspect(engine, code, ({ types, find }) =>
      samples.map(({ code }, index) => [
        code,
        !!defaultStringificationOf(types.typeOf(find(`v${index}`)), by, options),
      ]),
    );
    expect(predicted).toEqual(
      samples.map(({ code, value }) => [code, stringify(value, by).includes('[object ')]),
    );
  });
});
