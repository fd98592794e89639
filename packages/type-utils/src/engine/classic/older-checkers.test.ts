import { inspect } from '../../../test/inspect';

it('gives the literal types of bigints', () => {
  inspect('classic', 'declare const a: 0n, b: -12n;', ({ types, find }) => {
    const [zero, negative] = [types.checker.literal(0n), types.checker.literal(-12n)];
    expect([zero.value, negative.value]).toEqual([0n, -12n]);
    expect(zero).toBe(types.typeOf(find('0n')));
  });
});

it.each([
  ['one(1)', ['1']],
  ["two('a', [1])", ['string', 'number[]']],
  ['plain(1)', []],
  ["new Set(['a'])", ['string']],
])('gives the type arguments of %s', (call, expected) => {
  const declared = `
    declare function one<T>(a: T): T;
    declare function two<A, B>(a: A, b: B): [A, B];
    declare function plain(a: number): void;`;
  inspect('classic', `${declared}\n${call};`, ({ types, find }) => {
    const signature = types.signatureOf(find(call) as never);
    expect(signature?.typeArguments.map(({ text }) => text)).toEqual(expected);
  });
});
