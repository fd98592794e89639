import fc from 'fast-check';

import { digestGraph, type LinkedFile } from './graph-digests';

const SIZE = 8;
const index = fc.nat(SIZE - 1);
const graphs = fc
  .array(fc.record({ imports: fc.array(index, { maxLength: 2 }), chance: fc.nat(9) }), {
    minLength: SIZE,
    maxLength: SIZE,
  })
  .map((files): LinkedFile[] =>
    files.map(({ imports, chance }, at) => ({
      fileName: String(at),
      id: `old ${at}`,
      imports: imports.map(String),
      isGlobal: chance === 5,
    })),
  );

function reachedFrom(graph: LinkedFile[], start: string): Set<string> {
  const reached = new Set([
    start,
    ...graph.filter((file) => file.isGlobal).map((file) => file.fileName),
  ]);
  for (const name of reached)
    for (const next of graph[Number(name)]?.imports ?? []) reached.add(next);
  return reached;
}

test('an edit changes the digests of exactly the files that can see it', () => {
  const property = fc.property(graphs, index, (graph, edited) => {
    const roots = graph.map(({ fileName }) => fileName);
    const before = digestGraph(graph, roots);
    const after = digestGraph(
      graph.map((file, at) => (at === edited ? { ...file, id: 'new' } : file)),
      roots,
    );
    expect(roots.filter((name) => before(name) !== after(name))).toEqual(
      roots.filter((name) => reachedFrom(graph, name).has(String(edited))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a chain of imports can be longer than the call stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => ({
    fileName: String(at),
    id: String(at),
    imports: [String(at + 1)],
    isGlobal: false,
  }));
  expect(digestGraph(chain, ['0'])('19999')).toBeDefined();
});
