import { contest } from './contest';
import { assertFinds, type Findings } from './findings';
import { GENERATED_PROJECTS } from './generated-projects';
import { rounded } from './measure';
import type { Sandbox } from './sandbox';
import { eslintArgs, LABELS } from './tools';

const ENGINES = ['native', 'classic'] as const;

/** A finding at the end of each file shows that the file was linted to its end. */
const LAST_LINE = '\nexport const last: string = JSON.parse("");';

interface Generated {
  readonly directory: string;
  readonly planted: Findings;
}

/** For each way to grow and each engine: the time for a line at ten times the size, over that before. */
export async function scaling(
  sandbox: Sandbox,
  runs: number,
): Promise<Record<string, Record<string, number>>> {
  let count = 0;

  function generated(sources: Record<string, string>): Generated {
    const files = Object.entries(sources).map(([file, text]) => [file, text + LAST_LINE] as const);
    const places = files.map(
      ([file, text]) => `no-unsafe-assignment src/${file}:${String(text.split('\n').length)}`,
    );
    return {
      directory: sandbox.project(`generated-${String(count++)}`, Object.fromEntries(files)),
      planted: { files: files.length, places: new Set(places) },
    };
  }

  const empty = generated({ 'empty.ts': '' });
  const results: Record<string, Record<string, number>> = {};
  for (const [shape, generate] of Object.entries(GENERATED_PROJECTS)) {
    const sizes = { empty, small: generated(generate(1)), large: generated(generate(10)) };
    const byEngine: Record<string, number> = (results[shape] = {});
    for (const engine of ENGINES) {
      console.error(`${shape}, ${engine} engine`);
      byEngine[LABELS[engine]] = await growth(sizes, eslintArgs(engine), runs);
    }
  }
  return results;
}

/** The sizes take turns, since the small one differs little from the empty one. */
async function growth(
  sizes: Record<'empty' | 'large' | 'small', Generated>,
  args: readonly string[],
  runs: number,
): Promise<number> {
  const contenders = Object.entries(sizes).map(([label, size]) => ({ label, args, ...size }));
  const costs = await contest(sizes.empty.directory, contenders, runs, (findingsOf) => {
    for (const { label, planted } of contenders) {
      assertFinds(findingsOf(label), ['expected', planted], 1);
    }
  });
  // Left in, the start-up would make any growth look better than linear.
  const net = (size: string): number => (costs[size]?.seconds ?? 0) - (costs.empty?.seconds ?? 0);
  if (net('small') <= 0) {
    throw new Error(
      'Noise hides the time of the small project. Use an idle machine, or more --runs.',
    );
  }
  return rounded(net('large') / 10 / net('small'), 2);
}
