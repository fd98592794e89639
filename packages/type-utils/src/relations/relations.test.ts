import { ENGINES, inspect } from '../../test/inspect';
import { withTypes } from '../../test/with-types';
import type { Type } from '../engine/model/type';
import { isComparableTo } from './comparable';
import { isIdenticalTo } from './identical';
import { isInstantiationOf } from './instantiation';
import { isSubtypeOf } from './subtype';
import { whyNotAssignable } from './why-not-assignable';

const PRELUDE = `
enum Level { Low, High }
enum Rank { Low, High }
class Safe { private key = 1 }
class Vault { private key = 1 }
interface List { next?: List }
interface Ping { next?: Pong } interface Pong { next?: Ping }
interface Tower<T> { floor: T; above: Tower<Tower<T>> }
interface Spire<T> { floor: T; above: Spire<Spire<T>> }
interface Bush<T> { a: Bush<T[]>; b: Bush<[T]>; c: Bush<{ t: T }>; leaf: T }
interface Shrub<T> { a: Shrub<T[]>; b: Shrub<[T]>; c: Shrub<{ t: T }>; leaf: T }
type Box<T> = { value: T };
type Twins<T> = [T, T];
type Maybe<T> = { value: T | undefined };
type Named<T extends string> = { name: T };
type Deep<T> = Box<Box<Box<Box<Box<Box<Box<T>>>>>>>;
type Nest<T> = { value: { value: { value: { value: { value: { value: { value: T } } } } } } };
type Figure = { kind: 'dot'; x: number } | { kind: 'line'; length: number };
`;

describe.each(ENGINES)('%s', (engine) => {
  function table<Result>(relation: (a: Type, b: Type) => Result, rows: [string, string, Result][]) {
    const found = withTypes(
      engine,
      PRELUDE,
      rows.flatMap(([a, b]) => [a, b]),
      (given) => rows.map(([a, b], n) => [a, b, relation(given[2 * n]!, given[2 * n + 1]!)]),
    );
    expect(found).toEqual(rows);
  }

  it('tells identical types', () => {
    table(isIdenticalTo, [
      ['{ a: 1 } & { b: 2 }', '{ b: 2; a: 1 }', true],
      ['<T>(a: T) => T[]', '<U>(b: U) => U[]', true],
      ['<T>(a: T) => { [K in keyof T]: 1 }', '<U>(a: U) => { [P in keyof U]: 1 }', true],
      ['List', 'Ping', true],
      [
        '<A>() => { [K in keyof A]: K extends "a" ? A[K] : 1 }',
        '<B>() => { [P in keyof B]: P extends "a" ? B[P] : 1 }',
        true,
      ],
      ['Tower<string>', 'Spire<string>', true],
      ['Bush<string>', 'Shrub<string>', true],
      ['Deep<string>', 'Nest<string>', true],
      ['Deep<string>', 'Deep<any>', false],
      ['Deep<string>', 'Nest<any>', false],
      ['Tower<any>', 'Tower<string>', false],
      ['<T, U>(a: T, b: U) => any', '<T, U>(a: T, b: any) => any', false],
      ['{ a: { b?: 1 } }', '{ a: {} }', false],
      ['{ a: { readonly b: 1 } }', '{ a: { b: 1 } }', false],
      ['{ readonly [k: string]: 1 }', 'Record<string, 1>', false],
      ['(a?: string) => void', '() => void', false],
      ['(a?: string) => void', '(a: string | undefined) => void', false],
      ['Promise<any>', 'Promise<unknown>', false],
      ['Level', 'Rank', false],
      ['Level', 'number', false],
      ['Safe', 'Vault', false],
    ]);
  });

  it('tells subtypes from what is merely assignable', () => {
    table(isSubtypeOf, [
      ['{ a: 1; b: 2 }', '{ a: number }', true],
      ['Level.Low', 'number', true],
      ['string[]', 'any[]', true],
      ["Tower<'a'>", 'Spire<string>', true],
      ['Map<string, 1>', 'ReadonlyMap<string, number>', true],
      ['number', 'Level', false],
      ['any[]', 'string[]', false],
      ['Promise<{ a: any }>', 'Promise<{ a: 1 }>', false],
      ['(a: string) => void', '(a: any) => void', false],
      ['{ a: 1 }', '{ a: 1; b?: 2 }', false],
    ]);
  });

  it('tells comparable types', () => {
    table(isComparableTo, [
      ['string', "'a'", true],
      ['{ a: 1 | 2 }', '{ a: 2 | 3 }', true],
      ['{ a?: 1 }', '{ a: 1 }', true],
      ['`a${string}`', '`${string}z`', true],
      ['`a${string}`', '`b${string}`', false],
      ['{ a: 1 }', '{ a: 1; b: 2 }', false],
      ['Tower<string>', 'Tower<number>', false],
      ['Level', 'Rank', false],
      ['Safe', 'Vault', false],
    ]);
  });

  it('tells instantiations', () => {
    table(isInstantiationOf, [
      ['string[]', '@Array', true],
      ['Tower<1>', '@Tower', true],
      ['Spire<1>', '@Tower', true],
      ['{ value: 1 | 2 }', '@Box', true],
      ['[1, 1]', '@Twins', true],
      ['{ value: 1 | 2 | undefined }', '@Maybe', true],
      ["{ name: 'a' }", '@Named', true],
      ['{ name: 1 }', '@Named', false],
      ['{ value: 1 }', '@Maybe', false],
      ['[1, 2]', '@Twins', false],
      ['Set<string>', '@Array', false],
    ]);
  });

  it('names the member that is not assignable', () => {
    table(
      (a, b) => whyNotAssignable(a, b)?.message,
      [
        ['1', 'number', undefined],
        ['string | number', 'string', '`number` is not assignable to `string`.'],
        [
          '{ rows: { id: string }[] }',
          '{ rows: { id: number }[] | null }',
          'At `rows[number].id`, `string` is not assignable to `number`.',
        ],
        ["{ kind: 'line' }", 'Figure', '`length` is required, but `{ kind: "line"; }` lacks it.'],
        ['Partial<Box<1>>', 'Box<1>', '`value` is required, but is optional in `Partial<Box<1>>`.'],
        ['readonly 1[]', '1[]', '`readonly 1[]` is readonly, and `1[]` is not.'],
        ['1[]', '[1]', '`1[]` may not have the length of `[1]`.'],
        ['(a: 1) => 1', '() => 1', '`(a: 1) => 1` needs more arguments than `() => 1` is given.'],
        ['(a: 1) => 1', '(a: 2) => 1', 'At `(parameter 1)`, `2` is not assignable to `1`.'],
        ['Set<1>', 'Set<2>', 'At `<type argument 1>`, `1` is not assignable to `2`.'],
        ['Tower<1>', 'Spire<2>', 'At `floor`, `1` is not assignable to `2`.'],
      ],
    );
  });

  it('names an excess property', () => {
    const code = 'declare const target: { a: number }; ({ a: 1, b: 2 });';
    const message = inspect(engine, code, ({ types, find }) => {
      const target = types.resolveName('target', 'Value', types.sourceCode.ast)!.type;
      return whyNotAssignable(types.typeOf(find('{ a: 1, b: 2 }')), target)?.message;
    });
    expect(message).toBe('`b` is not a property of `{ a: number; }`.');
  });
});
