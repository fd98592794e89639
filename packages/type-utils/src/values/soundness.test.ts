import vm from 'node:vm';

import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import { AST_NODE_TYPES } from '../eslint';
import { forEachNode } from '../syntax/traverse';
import { nullishness, truthiness } from './verdicts';

// What only TypeScript reads stands between « and ». The rest is run as it is.
const place = fc.constantFrom('a', 'b', 'box.row', 'text', 'shared');
const { statement } = fc.letrec<{ value: string; test: string; statement: string; block: string }>(
  (tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('rows[0]', 'rows[1]', 'row', 'a', 'b', 'box.row', 'shared', '{ id: 2 }'),
      fc.constantFrom(
        'loose',
        'loose« as Row»',
        'null«!»',
        'undefined« as any»',
        'rows.at(1)«!»',
        'rows.at(0)« as Row»',
        'text« as unknown as Row»',
        'pass(rows[1])',
      ),
      fc
        .tuple(tie('value'), fc.constantFrom('??', '||', '&&'), tie('value'))
        .map(([left, operator, right]) => `((${left}) ${operator} (${right}))`),
      fc
        .tuple(tie('test'), tie('value'), tie('value'))
        .map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
    ),
    test: fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(place, fc.constantFrom('', '', ' === undefined', ' != null', '?.valueOf'))
        .map((parts) => parts.join('')),
      fc.constantFrom('coin()', 'flag', 'box.on', "text === 'x'", 'isRow(a)'),
      tie('test').map((test) => `!(${test})`),
      fc
        .tuple(tie('test'), fc.constantFrom('&&', '||'), tie('test'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc
        .oneof(place, fc.constantFrom('flag', 'box.on', 'a === null', 'b != null', "text === 'x'"))
        .map((read) => `void [0, ${read}];`),
      fc
        .tuple(
          fc.constantFrom('a', 'b', 'a', 'b', 'box.row', 'shared'),
          fc.constantFrom('=', '??=', '&&='),
          tie('value'),
        )
        .map((parts) => `${parts.join(' ')};`),
      fc.constantFrom('meddle();', 'flag = false;', 'box.on = false;', '[a] = rows;', 'a.id;'),
      tie('test').map((test) => `if (${test}) return;`),
      fc
        .tuple(tie('test'), tie('block'), tie('block'))
        .map(([test, a, b]) => `if (${test}) ${a} else ${b}`),
      fc
        .tuple(tie('block'), tie('test'))
        .map(([body, test]) => `while (coin()) { ${body} if (${test}) break; }`),
      fc
        .tuple(tie('block'), tie('block'))
        .map(([a, b]) => `try { ${a} if (coin()) throw 0; } catch ${b}`),
    ),
    block: fc.array(tie('statement'), { maxLength: 3 }).map((list) => `{ ${list.join(' ')} }`),
  }),
);

const PROGRAMS = fc.sample(fc.array(statement, { minLength: 4, maxLength: 8 }), {
  seed: 2026,
  numRuns: 150,
});

const LAST_PROBES = ['a', 'b', 'box.row', 'text', 'shared'].map((read) => `void [0, ${read}];`);

let probeCount = 0;
const source = `«interface Row { id: number }»
[${PROGRAMS.map(
  (body) => `function (rows«: Row[]», row«: Row», text«: string», loose«: any»,
    coin«: () => boolean», isRow«: (value: unknown) => value is Row») {
    let a = row, b = rows[0], flag = false, shared«: Row | null» = row;
    const box = { on: coin(), row };
    const meddle = () => { flag = true; box.on = true; shared = null; };
    const pass = (given«: Row»)«: Row» => given;
    ${[...body, ...LAST_PROBES].join('\n').replace(/void \[0/g, () => `void [${String(probeCount++)}`)}
  }`,
).join(',\n')}];`;

const row = { id: 1 };
const isRow = (value: unknown) => typeof value === 'object' && value !== null;

type Input = readonly [rows: unknown, row: unknown, text: unknown, loose: unknown, guard: unknown];

/** Arguments that have the types written for them. `any` promises nothing. */
const HONEST: Input[] = [
  [[], row, '', undefined, isRow],
  [[row], row, 'x', null, isRow],
  [[{ id: 0 }, row], row, 'y', 0, isRow],
  [[], row, 'x', row, isRow],
];

/** Arguments for which the annotations, and the type guard, are wrong. */
const DISHONEST: Input[] = [
  [[null, 0], undefined, null, row, () => true],
  [[''], null, row, undefined, () => true],
  [[row, null], 0, undefined, '', () => false],
];

/** The values that each probe has seen, over many runs. */
function observe(inputs: readonly Input[]) {
  const seen = Array.from({ length: probeCount }, () => new Set<unknown>());
  const record = ([id, value]: [number, unknown]) => seen[id]?.add(value);
  const code = source.replace(/«.*?»/g, '').replace(/void (\[.*?\]);/g, 'record($1);');
  const runnable = vm.runInNewContext(code, { record }) as ((...values: unknown[]) => void)[];
  const tosses = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  for (const coins of fc.sample(tosses, { seed: 1, numRuns: 12 })) {
    for (const [rows, given, text, loose, guard] of inputs) {
      for (const run of runnable) {
        const left = [...coins];
        try {
          run(rows, given, text, loose, () => left.pop() ?? false, guard);
        } catch (error) {
          // `a.id` throws on a missing value, and so ends that run.
          if (!String(error).includes('Cannot read properties of')) throw error;
        }
      }
    }
  }
  return seen;
}

const [honest, dishonest] = [observe(HONEST), observe(DISHONEST)];

describe.each(ENGINES)('on the %s engine', (engine) => {
  const claims: {
    id: number;
    basis: string;
    where: () => string;
    holds: (value: unknown) => boolean;
  }[] = [];
  beforeAll(() => {
    inspect(engine, source.replace(/[«»]/g, ''), ({ types }) => {
      const { sourceCode } = types;
      forEachNode(sourceCode, sourceCode.ast, (node) => {
        if (
          node.type !== AST_NODE_TYPES.ArrayExpression ||
          node.parent.type !== AST_NODE_TYPES.UnaryExpression
        )
          return;
        const [id, read] = node.elements;
        if (id?.type !== AST_NODE_TYPES.Literal || !read) return;
        for (const [judge, isSo] of [
          [truthiness, Boolean],
          [nullishness, (value: unknown) => value === undefined || value === null],
        ] as const) {
          const answer = judge(types, read);
          if (answer.verdict === 'sometimes') continue;
          claims.push({
            id: Number(id.value),
            basis: answer.basis,
            where: () =>
              `${judge.name} ${answer.verdict} of probe ${id.raw} in ${sourceCode.getText(sourceCode.getAncestors(node)[3])}`,
            holds: (value) => isSo(value) === (answer.verdict === 'always'),
          });
        }
      });
    });
  });

  function check(basis: string, ...runs: (typeof honest)[]) {
    const seen = honest.map((_, id) => new Set(runs.flatMap((run) => [...(run[id] ?? [])])));
    const reached = claims.filter((claim) => claim.basis === basis && seen[claim.id]?.size);
    const refuted = reached.filter(({ id, holds }) => ![...(seen[id] ?? [])].every(holds));
    return { count: reached.length, refuted };
  }

  it('gives no declared verdict that a run with the right types refutes', () => {
    const { count, refuted } = check('declared', honest);
    expect(count).toBeGreaterThan(100);
    expect(refuted.slice(0, 2).map(({ where }) => where())).toEqual([]);
  });

  it('gives no proved verdict that any run refutes, though the annotations are wrong', () => {
    const { count, refuted } = check('proved', honest, dishonest);
    expect(count).toBeGreaterThan(100);
    expect(refuted.slice(0, 2).map(({ where }) => where())).toEqual([]);
  });

  it('runs with annotations that are wrong enough to refute declared verdicts', () => {
    expect(check('declared', dishonest).refuted.length).toBeGreaterThan(100);
  });
});
