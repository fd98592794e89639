import { inspect } from '../../test/inspect';
import { unusedAfterRemoving } from './last-use';

const LOCALS = { noUnusedLocals: true };

it.each([
  ["import type { A } from 'a'; x as A[];", LOCALS, 'A'],
  ["import * as A from 'a'; x as A.B[];", LOCALS, 'A'],
  ['const A = 1; x as (typeof A)[];', LOCALS, 'A'],
  ['interface A { next: A } x as A[];', LOCALS, 'A'],
  ['function f<A>() { x as A[]; }', { noUnusedParameters: true }, 'A'],
  ['function f<A>() { x as A[]; }', LOCALS, undefined],
  ["import type { A } from 'a'; x as A[];", {}, undefined],
  ['export interface A {} x as A[];', LOCALS, undefined],
  ['x as (<A>(a: A) => Date)[];', { ...LOCALS, noUnusedParameters: true }, undefined],
  ['interface A {} x as A[]; export type B = A;', LOCALS, undefined],
  // Both uses could go in one pass, so the first has to stay.
  ['interface A {} x as A[]; const b: A = x;', LOCALS, 'A'],
  ['interface A {} const b: A = x; x as A[];', LOCALS, undefined],
])(
  'in `%s` with %j, the asserted type is the last use of %s',
  (code, compilerOptions, expected) => {
    const asserted = /x as (.*?\[\]);/.exec(code)![1]!;
    const name = inspect(
      'native',
      code,
      ({ types, find }) => unusedAfterRemoving(types.sourceCode, [find(asserted)], types.settings),
      { compilerOptions },
    );
    expect(name).toBe(expected);
  },
);
