import { findNatives } from './find';
import { passesSelfTest } from './self-test';

it('accepts a compiler that answers as expected', () => {
  expect(passesSelfTest(findNatives(__dirname)[0]!)).toBe(true);
});
