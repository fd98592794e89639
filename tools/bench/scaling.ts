import { contest } from './contest';
import { assertFinds } from './findings';
import { GENERATED_PROJECTS } from './generated-projects';
import { rounded } from './measure';
import type { Sandbox } from './sandbox';
import { eslintArgs, LABELS } from './tools';

const ENGINES = ['native', 'classic'] as const;

/** A finding at the end of each file shows that the file was linted to its end. */
const LAST_LINE = '\nexport const last: string = JSON.parse("");';

/** For each way to grow and each engine: the time for a line at ten times the size, over that before. */
export async function scaling(
  sandbox: Sandbox,
  runs: number,
): Promise<Record<string, Record<string, number>>> {
  let projects = 0;

  async function secondsFor(sources: Record<string, string>): Promise<number[]> {
    const files = Object.entries(sources).map(([file, text]) => [file, text + LAST_LINE] as const);
    const directory = sandbox.project(`generated-${String(projects++)}`, Object.fromEntries(files));
    const places = files.map(
      ([file, text]) => `no-unsafe-assignment src/${file}:${String(text.split('\n').length)}`,
    );
    const planted = { files: files.length, places: new Set(places) };
    const contenders = ENGINES.map((name) => ({ label: LABELS[name], args: eslintArgs(name) }));
    const costs = await contest(directory, contenders, runs, (findingsOf) => {
      for (const { label } of contenders) assertFinds(findingsOf(label), ['expected', planted], 1);
    });
    return Object.values(costs).map(({ seconds }) => seconds);
  }

  // Left in, the start-up would make any growth look better than linear.
  const startUp = await secondsFor({ 'empty.ts': '' });
  const results: Record<string, Record<string, number>> = {};
  for (const [shape, generate] of Object.entries(GENERATED_PROJECTS)) {
    console.error(shape);
    const [small, large] = [await secondsFor(generate(1)), await secondsFor(generate(10))];
    results[shape] = Object.fromEntries(
      ENGINES.map((engine, index) => {
        const net = (seconds: number[]): number => (seconds[index] ?? 0) - (startUp[index] ?? 0);
        return [LABELS[engine], rounded(net(large) / 10 / Math.max(net(small), 0.01), 2)];
      }),
    );
  }
  return results;
}
