import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import type { CallWithArguments } from '../syntax/calls';
import { parameterTypesMetBy, passedValuesOf } from './parameters';

describe.each(ENGINES)('on the %s engine', (engine) => {
  /** For each value that the call passes, the parameter types that it can meet. */
  function typesMet(parameters: string, call: string): string[] {
    const code = `declare function f(${parameters}): void; declare const x: any, xs: any[]; ${call};`;
    return inspect(engine, code, ({ types, find }) => {
      const node = find(call) as CallWithArguments;
      const signature = types.signatureOf(node);
      if (!signature) throw new Error(`${call} did not resolve`);
      return passedValuesOf(types, node).map((value) =>
        parameterTypesMetBy(signature, value)
          .map(({ text }) => text)
          .join(),
      );
    });
  }

  it.each([
    ['a: 1, ...rest: 2[]', 'f(x, x, x)', ['1', '2', '2']],
    ['...all: [1, ...2[], 3]', 'f(x, x, x, x)', ['1', '2', '2', '3']],
    ['...all: [1, ...2[], 3]', 'f(x, ...xs, x)', ['1', '2', '3']],
    ['a: 1, b?: any, ...rest: 3[]', 'f(x, ...xs)', ['1', 'any,3']],
    ['a: any, b?: any, ...rest: 3[]', 'f(x, ...(x as [any?]), x)', ['any', 'any', 'any,3']],
    ['texts: unknown, a: 1, b: 2', 'f`${x}${x}`', ['1', '2']],
  ])('matches (%s) to %s', (parameters, call, expected) => {
    expect(typesMet(parameters, call)).toEqual(expected);
  });

  it('matches the same parameters however the arguments are grouped into tuples', () => {
    const groups = fc.array(fc.nat(3), { maxLength: 4 });
    fc.assert(
      fc.property(groups, fc.nat(6), (sizes, fixedCount) => {
        const count = sizes.reduce((sum, size) => sum + size, 0);
        const expected = Array.from({ length: count }, (_, index) => String(index));
        const fixed = expected.slice(0, fixedCount).map((type) => `p${type}: ${type}`);
        const rest = `...rest: [${expected.slice(fixedCount).join()}]`;
        const written = sizes.map((size) =>
          size === 1 ? 'x' : `...([${Array(size).fill('x').join()}] as const)`,
        );
        expect(typesMet([...fixed, rest].join(), `f(${written.join()})`)).toEqual(expected);
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});
