import { ENGINES, inspect } from '../../../test/inspect';
import { nullishness, truthiness } from '../verdicts';

const PRELUDE = `interface Row { id: number; tags: string[]; kind: 'a' | 'b' }
declare function other(): void;
declare function isRow(value: unknown): value is Row;
declare function load(): Row;
`;

/** Each case marks its subject with a comment, which `?` starts if the question is nullishness. */
function verdictOn(engine: (typeof ENGINES)[number], code: string, files = {}) {
  const [, mark, text = ''] = /\/\/ (\??)(.*)$/.exec(code) ?? [];
  return inspect(
    engine,
    `${PRELUDE}export {}; ${code}`,
    ({ types, find }) => ({ ...(mark ? nullishness : truthiness)(types, find(text)) }),
    { files },
  );
}

describe.each(ENGINES)('on the %s engine', (engine) => {
  it.each([
    ['const row = { id: 1 }; row; // row', 'always', 'it was given `{ id: 1 }` on line 5'],
    ['const n = load().id + 1; n; // ?n', 'never', 'it was given `load().id + 1` on line 5'],
    ['(r: Row) => { if (r) r; } // r', 'always', 'the check on line 5 has settled it'],
    ['(r: Row) => { r.id; r; } // ?r', 'never', 'the code has already used it on line 5'],
    ['(s: string) => { if (s) return; s; } // s', 'never', 'the check on line 5 has settled it'],
    ['(r: Row) => r.id && (() => r) // ?r', 'never', 'the check on line 5 has settled it'],
    ["(s: string) => s && s !== '' // s !== ''", 'always', 'the check on line 5 has settled it'],
    ['(v: any) => v != null && v // ?v', 'never', 'the check on line 5 has settled it'],
    ['const make = () => []; make(); // make()', 'always', 'its type is `never[]`'],
  ])('proves %s', (code, verdict, grounds) => {
    expect(verdictOn(engine, code)).toMatchObject({
      verdict,
      basis: 'proved',
      declaration: undefined,
      grounds,
    });
  });

  it.each([
    ['(r: Row) => r // r', '`r` (file.ts:5)'],
    ['const { tags } = load(); tags; // tags', '`Row.tags` (file.ts:1)'],
    ['const row = load(), copy = row; copy; // copy', '`load` (file.ts:4)'],
    ['(v: unknown) => isRow(v) && v // v', '`isRow` (file.ts:3)'],
    ['let row: Row | null = null; row = load(); row; // row', '`load` (file.ts:4)'],
    ['(list: Row[]) => list.map((each) => each) // each', '`list` (file.ts:5)'],
    ['(r: Row) => r.id ?? load() // ?r.id ?? load()', '`Row.id` (file.ts:1)'],
    ['(s: string) => s.trim() // ?s.trim()', '`String.trim` (lib.es5.d.ts)'],
    ['(r: Row) => r.id === null // r.id === null', '`Row.id` (file.ts:1)'],
    ['(r: Row) => { r.tags.length; other(); r.tags; } // r.tags', '`Row.tags` (file.ts:1)'],
    ["import { user } from './lib/user'; user.name; // ?user.name", '`User.name` (lib/user.ts:2)'],
  ])('names what it believes in %s', (code, cited) => {
    const files = { 'lib/user.ts': 'type User = {\n name: string };\nexport let user: User;' };
    const { basis, grounds } = verdictOn(engine, code, files);
    expect([basis, grounds.split(', by the declaration of ')[1]]).toEqual(['declared', cited]);
  });

  it.each([
    ['new Map<1, Row>().get(1)!; // new Map<1, Row>().get(1)!', 'only the `!` on line 5'],
    ['const row: Row = JSON.parse(""); row; // row', 'it comes from `any` on line 5'],
    ['(v: unknown) => { const row = v as Row; row; } // row', 'only the assertion on line 5'],
  ])('says what contradicts %s', (code, reason) => {
    expect(verdictOn(engine, code)).toMatchObject({
      verdict: 'sometimes',
      basis: 'contradicted',
      grounds: expect.stringContaining(reason),
    });
  });

  it.each([
    'const limit: number = 5; limit; // limit',
    'const debug = false as boolean; debug; // debug',
    '(r: Row) => { if (r.id) { other(); r.id; } } // r.id',
    '(r: Row, twin: Row) => { if (r.id) { twin.id = 0; r.id; } } // r.id',
    '(r: { get id(): number }) => r.id && r.id // r.id',
    '(list: (Row | undefined)[], i: number) => { i++; if (list[i]) list[i]; } // ?list[i]',
  ])('leaves open %s', (code) => {
    expect(verdictOn(engine, code).verdict).toBe('sometimes');
  });
});
