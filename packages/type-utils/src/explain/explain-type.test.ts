import { ENGINES, inspect } from '../../test/inspect';
import { explainType } from './explain-type';

const MAYBE = 'declare const x: string | null;';

describe.each(ENGINES)('%s', (engine) => {
  it.each([
    [`${MAYBE} x;`, 'x', 'declared', 'string | null'],
    ['let x = 1 + 2; x;', 'x', 'inferred', '1 + 2'],
    ['const { x } = { x: 1 }; x;', 'x', 'inferred', '{ x: 1 }'],
    ['for (const x of [1]) x;', 'x', 'inferred', '[1]'],
    ['[1].map((x) => x);', 'x', 'contextual', '[1].map((x) => x)'],
    ['[{ x: 1 }].map(({ x }) => x);', 'x', 'contextual', '[{ x: 1 }].map(({ x }) => x)'],
    ['const f = (x = 1) => x;', 'x', 'inferred', '1'],
    [`${MAYBE} if (x !== null) { if (x.length) x; }`, 'x', 'narrowed', 'x !== null'],
    [`${MAYBE} if (!x) throw 0; console.log(x); x;`, 'x', 'narrowed', '!x'],
    [`${MAYBE} const has = x !== null; has && x;`, 'x', 'narrowed', 'has'],
    [`${MAYBE} declare function ok(v: unknown): asserts v; ok(x); x;`, 'x', 'narrowed', 'ok(x)'],
    ['let x: 1 | 2 = 1; x = 2; x;', 'x', 'narrowed', 'x = 2'],
    ['declare const o: { a?: 1 }; if (o.a) o.a;', 'o.a', 'narrowed', 'o.a'],
    ['declare const o: { a: 1 } | null; o?.a;', 'o?.a', 'declared', '1'],
    ['declare const o: { a: 1 }; o.a;', 'a', 'declared', '1'],
    ['1 as number;', '1 as number', 'declared', 'number'],
    ['declare function f(): Date; f();', 'f()', 'declared', 'Date'],
    ['declare function f<T>(a: T): T; f(1);', 'f(1)', 'inferred', 'f(1)'],
  ])('explains %s', (code, text, origin, from) => {
    const found = inspect(engine, code, ({ types, find }) => explainType(types, find(text)));
    expect([found.origin, found.from?.text]).toEqual([origin, from]);
  });

  it('says it in a sentence', () => {
    const code = `${MAYBE} if (x !== null) x;`;
    expect(inspect(engine, code, ({ types, find }) => explainType(types, find('x')).message)).toBe(
      '`x` has the type `string`, narrowed from `string | null` by `x !== null`.',
    );
  });

  it('points into another file', () => {
    const from = inspect(
      engine,
      "import { port } from './settings'; port;",
      ({ types, find }) => explainType(types, find('port')).from,
      { files: { 'settings.ts': '// é😀\r\nexport const port: number = 80;' } },
    );
    expect(from).toEqual({
      fileName: expect.stringMatching(/settings\.ts$/),
      line: 2,
      column: 20,
      text: 'number',
    });
  });
});
