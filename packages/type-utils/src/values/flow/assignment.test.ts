import { inspect } from '../../../test/inspect';
import type { TSESTree } from '../../eslint';
import { mayBeUnassigned } from './assignment';

it.each([
  ['let x: 1; x;', true],
  ['let x: 1; if (flip) x = 1; x;', true],
  ['let x: 1; if (flip) x = 1; else x = 1; x;', false],
  ['let x: 1; try { x = make(); } catch {} x;', true],
  ['let x: 1; switch (make()) { case 1: x = 1; break; default: throw 0; } x;', false],
  ['while (flip) { let x: 1; if (flip) { x = 1; continue; } x; }', true],
  ['let x: 1; x = 1; () => x;', true],
  ['if (flip) { var x = 1; } x;', true],
  ['var x = 1; var x: number; x;', false],
  ['var x = 1; () => x;', false],
  ['const x: 1 = (() => x)();', true],
  ['for (const x of [1]) x;', false],
  ['let x!: 1; x;', false],
  ['(x: 1) => x;', false],
])('%s', (code, expected) => {
  const prelude = 'declare const flip: boolean, make: () => 1;';
  const verdict = inspect('native', prelude + code, ({ types, find }) =>
    mayBeUnassigned(types.sourceCode, find('x') as TSESTree.Identifier),
  );
  expect(verdict).toBe(expected);
});
