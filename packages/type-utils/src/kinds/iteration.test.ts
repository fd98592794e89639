import { ENGINES, inspect } from '../../test/inspect';
import type { Type } from '../engine/model/type';
import { isAsyncIterable, isIterable, iteratedTypes } from './iteration';

const texts = (types: readonly Type[]) => types.map(({ text }) => text).sort();

describe.each(ENGINES)('%s', (engine) => {
  function read<Result>(annotation: string, ask: (type: Type) => Result): Result {
    const code = `function f<T extends Set<Date>, R extends bigint[]>(value: ${annotation}) { value; }`;
    return inspect(engine, code, ({ types, find }) => ask(types.typeOf(find('value'))));
  }

  it.each([
    ['string', true, false],
    ['readonly [1]', true, false],
    ['Map<1, 2> & { brand: 1 }', true, false],
    ['AsyncGenerator<1>', false, true],
    ['{ [Symbol.iterator]?(): Iterator<1> }', false, false],
    ['ArrayLike<1>', false, false],
    ['number', false, false],
  ])('knows which protocols %s has', (annotation, sync, async) => {
    const protocols = read(annotation, (type) => [isIterable(type), isAsyncIterable(type)]);
    expect(protocols).toEqual([sync, async]);
  });

  it.each([
    ['"ab"', ['string']],
    ['number[] | Set<string> | null', ['number', 'string']],
    ['[1, ...R]', ['1', 'bigint']],
    ['T', ['Date']],
    ['Map<string, 1>', ['[string, 1]']],
    ['Generator<number, string>', ['number']],
    ['{ [Symbol.iterator](): any }', ['any']],
    ['any', ['any']],
    ['AsyncIterable<1>', []],
  ])('finds what %s yields', (annotation, expected) => {
    expect(read(annotation, (type) => texts(iteratedTypes(type)))).toEqual(expected);
  });
});
