import path from 'node:path';
import vm from 'node:vm';

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';

import { scratchFile } from '../../../../rule-tester/src/scratch-project';
import conditions from '../no-unnecessary-condition/rule';
import rule from './rule';

// What only TypeScript reads stands between « and ». `@` stands for a use or a check of an element.
const list = fc.constantFrom('a', 'a', 'a', 'b');
const index = fc.constantFrom('0', '1', 'i', 'i', 'i', 'i + 1', 'i - 1', 'a.length - 1');
const key = fc.constantFrom('k', 'k', "'x'");
const test = fc.oneof(
  fc
    .tuple(index, fc.constantFrom('<', '<=', '>=', '===', '!=='), list)
    .map(([at, is, of]) => `${at} ${is} ${of}.length`),
  fc.constantFrom('a.length', '!a.length', 'a.length > 1', 'i > 0', 'i !== -1', 'a[i]', 'coin()'),
  fc.constantFrom('k in map', '!(k in map)', 'Object.hasOwn(map, k)', 'map[k]'),
);
const change = fc.constantFrom(
  ...[
    'a.pop();',
    'a.shift();',
    'a.push(row);',
    'b.push(row);',
    'b.pop();',
    'a.splice(0, 1);',
    'a.length = 0;',
  ],
  ...[
    'a = b;',
    'b = a;',
    'a = a.slice(1);',
    'b = a.map((each) => each);',
    'a = [row, row];',
    'a = a.filter(coin);',
  ],
  ...[
    'i++;',
    'i--;',
    'i = 0;',
    'i = a.length - 1;',
    'i = a.indexOf(row);',
    'clear();',
    'drain(a);',
    'coin();',
  ],
  ...['map[k] = row;', 'delete map[k];', 'delete map.x;', "k = 'y';", 'map = {};'],
);
const { statement } = fc.letrec<{ statement: string; block: string }>((tie) => {
  const around = (head: fc.Arbitrary<string>, element: fc.Arbitrary<string>, tail = '') =>
    fc
      .tuple(head, tie('block'), element, tie('block'))
      .map(([start, before, read, after]) => `${start} { ${before} @(${read}); ${after} }${tail}`);
  const inList = fc.tuple(list, index).map(([of, at]) => `${of}[${at}]`);
  const inMap = key.map((name) => `map[${name}]`);
  const LOOPS = [
    'for (let i = 0; i < a.length; i++)',
    'for (let i = 1; i < a.length - 1; i++)',
    'for (let i = a.length - 1; i >= 0; i--)',
    'for (let i = 0; i <= a.length; i++)',
    'if (i >= 0 && i < a.length)',
  ];
  return {
    statement: fc.oneof(
      { maxDepth: 1 },
      change,
      around(fc.constantFrom(...LOOPS), fc.oneof(fc.constant('a[i]'), inList)),
      around(fc.constantFrom('if (a.length > 1)', 'while (a.length)'), inList),
      around(
        test.map((each) => `if (${each})`),
        fc.oneof(inList, inMap),
      ),
      around(fc.constant('a.forEach((_, i) =>'), inList, ');'),
      around(
        fc.constantFrom('for (let k in map)', 'for (let k of Object.keys(map))', 'if (k in map)'),
        inMap,
      ),
    ),
    block: fc
      .array(
        fc.oneof(
          change,
          test.map((each) => `if (${each}) return;`),
          tie('statement'),
        ),
        { maxLength: 1 },
      )
      .map((each) => each.join(' ')),
  };
});

const PROGRAMS = fc
  .sample(fc.array(statement, { minLength: 1, maxLength: 2 }), { seed: 2026, numRuns: 600 })
  .map((statements) => statements.join(' '))
  .filter((body) => body.includes('@'))
  .map(
    (body) =>
      '(function (a«: Row[]», b«: Row[]», map«: Record<string, Row>», i«: number», k«: string», row«: Row», coin«: () => boolean», drain«: (rows: Row[]) => void») { ' +
      `${body.includes('clear') ? 'const clear = () => { a.length = 0; delete map[k]; };' : ''} ${body} });`,
  );

const sourceOf = (probe: string) => PROGRAMS.map((each) => each.replace(/@\((.*?)\);/g, probe));

/** For each program, the positions of the probes that some run found empty. */
const missed = PROGRAMS.map((program) => {
  let count = 0;
  let turns = 0;
  const empty = new Set<number>();
  const probe = (position: number, value: unknown) => {
    if (value === undefined) empty.add(position);
    // A loop that pushes may never end.
    if (++turns > 30) throw new RangeError();
  };
  const code = program.replace(/«.*?»/g, '').replace(/@\(/g, () => `probe(${String(count++)}, `);
  const run = vm.runInThisContext(`(probe) => ${code}`) as (
    given: unknown,
  ) => (...values: unknown[]) => void;
  const row = { id: 1 };
  const rows = (length: number) => Array.from({ length }, (_, id) => (id === 1 ? row : { id }));
  for (let input = 0; input < 96; input++) {
    let tosses = input * 37;
    turns = 0;
    const map = [{}, { x: row }, { y: row, x: row }][input % 3];
    try {
      run(probe)(
        rows(input % 4),
        rows((input >> 2) % 3),
        map,
        ((input >> 3) % 4) - 1,
        'x',
        row,
        () => (tosses >>= 1) % 2 === 1,
        (given: unknown[]) => given.splice(0),
      );
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return empty;
});

describe.each(['classic', 'native'])('on the %s engine', (engine) => {
  function lint(lines: string[], rules: Linter.RulesRecord) {
    const filename = scratchFile('file.ts', {});
    const code = [...lines, 'interface Row { id: number }', 'export {};'].join('\n');
    const messages = new Linter({ cwd: path.dirname(filename) }).verify(
      code,
      {
        files: ['**/file.ts'],
        plugins: { own: { rules: { rule, conditions } } as never },
        languageOptions: { parser: parser as never, parserOptions: { engine } },
        rules,
      },
      filename,
    );
    expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
    return messages;
  }
  const typed = (probe: string) => sourceOf(probe).map((each) => each.replace(/[«»]/g, ''));

  it('has a finding under `checkAll` in each program that throws on a missing element', () => {
    const lines = typed('void $1.id;');
    const reported = new Set(
      lint(lines, { 'own/rule': [2, { checkAll: true }] }).map(({ line }) => line - 1),
    );
    const passed = [...lines.keys()].filter((at) => !reported.has(at));
    expect(passed.filter((at) => missed[at]?.size).map((at) => lines[at])).toEqual([]);
    expect(passed.length).toBeGreaterThan(60);
    expect(missed.filter(({ size }) => size > 0).length).toBeGreaterThan(60);
  });

  it('calls no check needless on an element that some run finds missing', () => {
    const lines = typed('void $1?.id;');
    const needless = lint(lines, { 'own/conditions': 2 }).filter(
      ({ messageId }) => messageId === 'neverOptionalChain',
    );
    const refuted = needless.filter(({ line, column }) => {
      const position = (lines[line - 1] ?? '').slice(0, column).split('?.id').length - 1;
      return missed[line - 1]?.has(position);
    });
    expect(refuted.map(({ line }) => lines[line - 1])).toEqual([]);
    expect(needless.length).toBeGreaterThan(30);
  });
});
