import type { ESLint } from 'eslint';
import fc from 'fast-check';

import { type Edit, startingProject } from './edit-kinds';
import type { Project } from './project';

const SEED = Number(process.env.SEED ?? 20_261);
/** Runs that may come before the one that is compared: on a few files, or with another flag. */
const DETOURS = ['src/use-body.ts', 'src/use-globals.ts src/open.ts', 'lib', '--color'];

export type Lint = (project: Project, args: string) => Promise<ESLint.LintResult[]>;

/** Makes some edits in any order. After each, a cached run must equal an uncached one. */
export async function assertCacheFollows(
  edits: Record<string, Edit>,
  most: number,
  lint: Lint,
): Promise<void> {
  const entries = Object.entries(edits);
  const length = Math.min(most, entries.length);
  const property = fc.asyncProperty(
    fc.shuffledSubarray(entries, { minLength: length, maxLength: length }),
    fc.array(fc.option(fc.constantFrom(...DETOURS), { freq: 2 }), { minLength: length }),
    async (steps, detours) => {
      const project = startingProject();
      const messagesOf = (results: ESLint.LintResult[]) => results.flatMap((each) => each.messages);
      let before = await lint(project, '--cache');
      for (const [index, [name, edit]] of steps.entries()) {
        edit(project);
        if (detours[index]) await lint(project, `${detours[index]} --cache`);
        const uncached = await lint(project, '--no-cache');
        expect({ name, results: await lint(project, '--cache') }).toEqual({
          name,
          results: uncached,
        });
        // Else a cache that saw nothing would pass.
        expect([name, messagesOf(uncached)]).not.toEqual([name, messagesOf(before)]);
        before = uncached;
      }
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 1, endOnFailure: true });
}
