import { wrapped } from './terminal';

it.each([
  ['one two three four', 9, 'one two\nthree\nfour'],
  ['one two\nthree four five', 10, 'one two\nthree four\nfive'],
  ['unbreakable', 4, 'unbreakable'],
  ['one two', Infinity, 'one two'],
])('wraps %j at %d columns', (text, columns, expected) => {
  expect(wrapped(text, columns)).toBe(expected);
});
