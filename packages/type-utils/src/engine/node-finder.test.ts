import { ENGINES, inspect } from '../../test/inspect';

it.each(ENGINES)('in tests, throws for a node that the %s compiler lacks', (engine) => {
  inspect(engine, 'const long = 1 + 2;', ({ types, find }) => {
    const sum = find('1 + 2');
    const shifted = { ...sum, range: [sum.range[0] - 4, sum.range[1] - 2] } as typeof sum;
    expect(types.typeOf(sum).kind).toBe('number');
    expect(() => types.typeOf(shifted)).toThrow('no node for the BinaryExpression at 1:14');
  });
});
