import fc from 'fast-check';

import { digestGraph } from './graph-digests';
import type { Graph } from './lint-cache';

const SIZE = 8;
const index = fc.nat(SIZE - 1);
const graphs = fc
  .array(fc.record({ imports: fc.array(index, { maxLength: 2 }), chance: fc.nat(9) }), {
    minLength: SIZE,
    maxLength: SIZE,
  })
  .map((files): Graph =>
    files.map(({ imports, chance }, at) => ({
      fileName: String(at),
      digest: 'old',
      imports: imports.map(String),
      isGlobal: chance === 5,
      specifiers: [],
      hasUnresolved: false,
      format: undefined,
    })),
  );

function reachedFrom(graph: Graph, start: string): Set<string> {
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
    const before = digestGraph(graph, roots).byFile;
    const after = digestGraph(
      graph.map((file, at) => (at === edited ? { ...file, digest: 'new' } : file)),
      roots,
    ).byFile;
    expect(roots.filter((name) => before.get(name) !== after.get(name))).toEqual(
      roots.filter((name) => reachedFrom(graph, name).has(String(edited))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a chain of imports can be longer than the call stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => ({
    fileName: String(at),
    digest: '',
    imports: [String(at + 1)],
    isGlobal: false,
    specifiers: [],
    hasUnresolved: false,
    format: undefined,
  }));
  expect(digestGraph(chain, ['0']).byFile.has('19999')).toBe(true);
});
