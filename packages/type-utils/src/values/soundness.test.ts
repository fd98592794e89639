import vm from 'node:vm';

import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import { AST_NODE_TYPES } from '../eslint';
import { forEachNode } from '../syntax/traverse';
import { nullishness, truthiness } from './verdicts';

const place = fc.constantFrom('a', 'b', 'box.row');
const { statement } = fc.letrec<{ value: string; test: string; statement: string; block: string }>(
  (tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('rows[0]', 'rows[1]', 'row', 'a', 'b', 'box.row'),
      fc
        .tuple(tie('value'), fc.constantFrom('??', '||', '&&'), tie('value'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('test'), tie('value'), tie('value'))
        .map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
    ),
    test: fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(place, fc.constantFrom('', ' === undefined', ' != null', '?.id'))
        .map((parts) => parts.join('')),
      fc.constantFrom('coin()', 'flag', 'box.on'),
      tie('test').map((test) => `!(${test})`),
      fc
        .tuple(tie('test'), fc.constantFrom('&&', '||'), tie('test'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 'flag', 'box.on', 'a', 'b').map((read) => `void [0, ${read}];`),
      fc
        .tuple(fc.constantFrom('a', 'b'), fc.constantFrom('=', '??=', '&&='), tie('value'))
        .map((parts) => `${parts.join(' ')};`),
      fc.constantFrom('meddle();', 'flag = false;', 'box.on = false;', '[a] = rows;'),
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

let probeCount = 0;
const functions = PROGRAMS.map(
  (body) => `function (rows/*: Row[]*/, row/*: Row*/, coin/*: () => boolean*/) {
    let a = row, b = rows[0], flag = false;
    const box = { on: coin(), row };
    const meddle = () => { flag = true; box.on = true; };
    ${body.join('\n').replace(/void \[0/g, () => `void [${String(probeCount++)}`)}
  }`,
).join(',\n');

/** The values that each probe has seen, over many runs. */
function observe() {
  const seen = Array.from({ length: probeCount }, () => new Set<unknown>());
  const record = ([id, value]: [number, unknown]) => seen[id]?.add(value);
  const code = `[${functions.replace(/void (\[.*?\]);/g, 'record($1);')}]`;
  const runnable = vm.runInNewContext(code, { record }) as ((...values: unknown[]) => void)[];
  const row = { id: 1 };
  for (const coins of fc.sample(fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }), {
    seed: 1,
    numRuns: 30,
  })) {
    for (const rows of [[], [row], [{ id: 0 }, row]]) {
      for (const run of runnable) {
        const left = [...coins];
        run(rows, row, () => left.pop() ?? false);
      }
    }
  }
  return seen;
}

it.each(ENGINES)('never gives a verdict that a run contradicts, on the %s engine', (engine) => {
  const seen = observe();
  const typed = `interface Row { id: number }\n[${functions.replace(/\/\*(:.*?)\*\//g, '$1')}];`;
  const claims = inspect(engine, typed, ({ types }) => {
    const found: { line: string; holds: boolean }[] = [];
    forEachNode(types.sourceCode, types.sourceCode.ast, (node) => {
      if (
        node.type !== AST_NODE_TYPES.ArrayExpression ||
        node.parent.type !== AST_NODE_TYPES.UnaryExpression
      )
        return;
      const [id, read] = node.elements;
      if (id?.type !== AST_NODE_TYPES.Literal || !read) return;
      const values = [...(seen[Number(id.value)] ?? [])];
      const claim = (verdict: string, isSo: (value: unknown) => boolean) => {
        if (verdict === 'sometimes' || values.length === 0) return;
        const holds = values.every((value) => isSo(value) === (verdict === 'always'));
        found.push({
          line: `probe ${String(id.value)} in ${types.sourceCode.getText(types.sourceCode.getAncestors(node)[3])}`,
          holds,
        });
      };
      claim(truthiness(types, read).verdict, Boolean);
      claim(nullishness(types, read).verdict, (value) => value === undefined);
    });
    return found;
  });
  expect(claims.length).toBeGreaterThan(100);
  expect(claims.filter(({ holds }) => !holds).slice(0, 2)).toEqual([]);
});
