import { ENGINES, inspect } from '../../test/inspect';
import { withTypes } from '../../test/with-types';
import { lookUpGlobalType, lookUpType } from '../kinds/look-up';
import { compareShapes } from './compare-shapes';
import { printShape } from './print-shape';
import { shapeOf } from './shape-of';

const files = {
  'db.ts': 'export namespace Db { export interface Row { id: number; at?: Date | null } }',
  'node_modules/money/index.d.ts':
    'export declare class Money { cents: number } export type Code = "EUR" | "USD";',
};
const PRELUDE = `
import type { Db } from './db';
import type * as All from './db';
import type { Code, Money } from 'money';
enum Sign { Minus = -1, Plus = 1 }
interface Tree { children: Tree[] }
interface Tower<T> { above: Tower<Tower<T>> }
type Json = string | Json[] | { [key: string]: Json };
`;

describe.each(ENGINES)('%s', (engine) => {
  const shapes = (...annotations: string[]) =>
    withTypes(engine, PRELUDE, annotations, (given) => given.map(shapeOf), { files });

  it('unfolds the types of the project, and names those of libraries', () => {
    const rows = {
      'Array<All.Db.Row>': '{ at?: Date | null; id: number }[]',
      "Pick<Db.Row, 'id'> & { readonly on: boolean | 1n }":
        '{ id: number; readonly on: boolean | 1n }',
      'readonly [Sign, string?, ...Money[]]': 'readonly [-1 | 1, string?, ...Money[]]',
      '{ code?: Code; locale: Intl.Locale }': '{ code?: Code; locale: Intl.Locale }',
      'Promise<Tree>': 'Promise<{ children: …[] }>',
      'string & { brand: 1 }': 'string & { brand: 1 }',
      '(id?: number) => void': '(arg0?: number) => void',
      'Tower<1>': '{ above: { above: { above: { above: Tower } } } }',
    };
    expect(shapes(...Object.keys(rows)).map(printShape)).toEqual(Object.values(rows));
  });

  it('gives plain data', () => {
    const all = shapes('Tree', '-5n', 'Json');
    expect(JSON.parse(JSON.stringify(all))).toEqual(all);
    expect(all[0]).toEqual({
      kind: 'object',
      properties: [
        { name: 'children', shape: { kind: 'array', element: { kind: 'cycle', up: 2 } } },
      ],
    });
  });

  it.each([
    ['Tree', '{ children: { children: Tree[] }[] }', []],
    ['Json', 'string | Json[] | Record<string, Json>', []],
    [
      'Db.Row[] | null',
      '{ id: string; at: Date | null; name: 1 }[] | null',
      [
        '`[number].at` should be optional.',
        '`[number].id` should be `number`, but is `string`.',
        '`[number].name` is not expected.',
      ],
    ],
    [
      '[1, 2]',
      'readonly [1]',
      ['The type should not be readonly.', '`[1]` is missing: expected `2`.'],
    ],
    ['1 | 2', '1 | 3', ['The type should be `1 | 2`, but is `1 | 3`.']],
    [
      'Tree',
      '{ children: { children: 1[] }[] }',
      [expect.stringMatching(/^`children\[number\]\.children\[number\]` should be/)],
    ],
  ])('compares %s with %s', (expected, actual, messages) => {
    const [a, b] = shapes(expected, actual);
    expect(compareShapes(a!, b!).map(({ message }) => message)).toEqual(messages);
  });

  it('looks types up', () => {
    const code = `${PRELUDE} function f() { type Date = 1; inner; }`;
    const found = inspect(
      engine,
      code,
      ({ types, find }) => [
        ...['Date', 'All.Db.Row', 'Sign.Plus', 'Db', 'Db.None', 'f'].map(
          (name) => lookUpType(types, name, find('inner'))?.text,
        ),
        ...['Date', 'Intl.Locale', 'Tree'].map(
          (name) => lookUpGlobalType(types.checker, name)?.text,
        ),
      ],
      { files },
    );
    expect(found).toEqual([
      ...['1', 'Row', 'Sign.Plus', undefined, undefined, undefined],
      ...['Date', 'Locale', undefined],
    ]);
  });
});
