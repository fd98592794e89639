import { ENGINES, inspect } from '../../test/inspect';
import { typeofResultsOf } from './typeof-results';

const EXPECTED = {
  '"a" & { brand: 1 }': 'string',
  null: 'object',
  void: 'undefined',
  Date: 'object',
  'string[]': 'object',
  '() => void': 'function',
  'typeof Date': 'function',
  Function: 'function',
  object: 'function object',
  '{ name: string }': 'object',
  '{}': 'bigint boolean function number object string symbol',
  unknown: 'bigint boolean function number object string symbol undefined',
  never: '',
};

it.each(ENGINES)('tells what `typeof` can give, on %s', (engine) => {
  const annotations = Object.keys(EXPECTED);
  const code = annotations.map((type, i) => `declare const v${i}: ${type}; v${i};`).join('\n');
  const results = inspect(engine, code, ({ types, find }) =>
    annotations.map((type, i) => [
      type,
      [...typeofResultsOf(types.checker, types.typeOf(find(`v${i}`)))].sort().join(' '),
    ]),
  );
  expect(Object.fromEntries(results)).toEqual(EXPECTED);
});
