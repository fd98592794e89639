import { type Findings, readEslintReport } from './findings';
import { type Cost, measure, median, rounded } from './measure';

export interface Contender {
  readonly label: string;
  readonly args: readonly string[];
  /** By default that of the contest. */
  readonly directory?: string;
  readonly highestExitCode?: number;
  /** Runs before the clock starts. */
  readonly prepare?: () => void;
  /** By default the output is ESLint's JSON. */
  readonly read?: (output: string) => Findings;
}

export type FindingsOf = (label: string) => readonly [label: string, Findings];

/**
 * The median cost of each contender. They take turns, so that a slow minute is slow for all.
 *
 * @param check Throws if the findings of a round show that one of them skipped work.
 */
export async function contest(
  directory: string,
  contenders: readonly Contender[],
  runs: number,
  check: (findingsOf: FindingsOf) => void,
): Promise<Record<string, Cost>> {
  const samples: (Cost & { label: string })[] = [];
  for (let run = 0; run < runs; run++) {
    const outputs = new Map<string, string>();
    for (const {
      label,
      args,
      directory: own = directory,
      highestExitCode,
      prepare,
    } of contenders) {
      prepare?.();
      const { output, ...cost } = await measure(own, args, highestExitCode);
      console.error(`  ${label}: ${cost.seconds.toFixed(2)} s, ${cost.megabytes.toFixed(0)} MB`);
      samples.push({ label, ...cost });
      outputs.set(label, output);
    }
    check((label) => {
      const output = outputs.get(label) ?? '';
      const { read, directory: own = directory } =
        contenders.find((each) => each.label === label) ?? {};
      return [label, read ? read(output) : readEslintReport(output, own)];
    });
  }
  return Object.fromEntries(
    contenders.map(({ label }) => {
      const own = samples.filter((sample) => sample.label === label);
      const seconds = rounded(median(own.map((sample) => sample.seconds)), 2);
      const megabytes = rounded(median(own.map((sample) => sample.megabytes)));
      return [label, { seconds, megabytes }];
    }),
  );
}
