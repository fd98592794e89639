import fc from 'fast-check';

import { CONFIG_EDITS, type Edit, relink, START, TYPE_EDITS } from './edit-kinds';
import { Project } from './project';

const SEED = Number(process.env.SEED ?? 20_261);
const SOME_FILES = ['src/use-body.ts', 'src/use-globals.ts src/open.ts', 'lib'];

/** The given number of edits in any order; after some, a run on a few files comes first. */
function histories(edits: Record<string, Edit>, length: number) {
  const entries = Object.entries(edits);
  return fc.tuple(
    fc.shuffledSubarray(entries, { minLength: length, maxLength: length }),
    fc.array(fc.constantFrom(...SOME_FILES, '', '', '', '', '', ''), { minLength: length }),
  );
}

// Each run is a process, so the slower engine gets a sample of the kinds that it reads itself.
test.each([
  ['native', { ...TYPE_EDITS, ...CONFIG_EDITS }, Infinity],
  ['classic', TYPE_EDITS, process.env.SEED === undefined ? 7 : Infinity],
])(
  'after any edit a cached run equals an uncached one, on the %s engine',
  (engine, edits, most) => {
    const length = Math.min(most, Object.keys(edits).length);
    const property = fc.property(histories(edits, length), ([steps, partialRuns]) => {
      const project = new Project(START);
      relink(project);
      const lint = (args = '') => project.results(args, { VERITYPE_ENGINE: engine });
      let before = lint();
      for (const [index, [name, edit]] of steps.entries()) {
        edit(project);
        if (partialRuns[index]) lint(partialRuns[index]);
        const uncached = lint('--no-cache');
        expect({ name, results: lint() }).toEqual({ name, results: uncached });
        // Else a cache that saw nothing would pass.
        const messagesOf = (results: typeof before) => results.flatMap(({ messages }) => messages);
        expect([name, messagesOf(uncached)]).not.toEqual([name, messagesOf(before)]);
        before = uncached;
      }
      expect(project.veritype('', { VERITYPE_ENGINE: engine }).stdout).toMatch(
        / (\d+) files \(\1 from the cache/,
      );
    });
    fc.assert(property, { seed: SEED, numRuns: 1, endOnFailure: true });
  },
);
