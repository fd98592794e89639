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
    const readers = new Map<string, () => Findings>();
    for (const contender of contenders) {
      const { label, args, directory: own = directory, highestExitCode, prepare, read } = contender;
      prepare?.();
      const { output, ...cost } = await measure(own, args, highestExitCode);
      console.error(
        `  ${label}: ${cost.seconds.toFixed(2)} s, ${cost.cpuSeconds.toFixed(2)} s of CPU, ${cost.megabytes.toFixed(0)} MB`,
      );
      samples.push({ label, ...cost });
      readers.set(label, () => (read ? read(output) : readEslintReport(output, own)));
    }
    check((label) => {
      const read = readers.get(label);
      if (!read) throw new Error(`"${label}" is not in this contest.`);
      return [label, read()];
    });
  }
  return Object.fromEntries(
    contenders.map(({ label }) => {
      const own = samples.filter((sample) => sample.label === label);
      const seconds = rounded(median(own.map((sample) => sample.seconds)), 2);
      const cpuSeconds = rounded(median(own.map((sample) => sample.cpuSeconds)), 2);
      const megabytes = rounded(median(own.map((sample) => sample.megabytes)));
      return [label, { seconds, cpuSeconds, megabytes }];
    }),
  );
}
