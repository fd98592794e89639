import type { Cost } from './measure';
import type { Figures, Results } from './results';
import { LABELS } from './tools';

/** A Markdown table with a row for each tool, and a column for each package. */
function table<Figure>(
  corner: string,
  figures: Figures<Figure>,
  cell: (figure: Figure, column: Partial<Record<string, Figure>>) => string,
): string {
  const columns = Object.values(figures);
  if (columns.length === 0) return '';
  const labels = new Set(columns.flatMap((column) => Object.keys(column)));
  const heading = [corner, ...Object.keys(figures)];
  const rows = [...labels].map((label) => [
    label,
    ...columns.map((column) => (column[label] === undefined ? '' : cell(column[label], column))),
  ]);
  return [heading, heading.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const ratio = (value: number, base: number | undefined): string =>
  base === undefined ? '' : ` (${(value / base).toFixed(2)})`;

const seconds =
  (base: string, clock: 'cpuSeconds' | 'seconds' = 'seconds') =>
  (cost: Cost, column: Partial<Record<string, Cost>>): string =>
    `${cost[clock].toFixed(2)} s${ratio(cost[clock], column[base]?.[clock])}`;

/** The generated parts of the page, by the name of their markers. One not measured is empty. */
export function tablesOf(results: Results): Record<string, string> {
  return {
    hardware: `Measured on ${results.hardware}.`,
    cold: [
      table('Time (over typescript-eslint)', results.packages, seconds(LABELS.peer)),
      table(
        'Peak memory (over typescript-eslint)',
        results.packages,
        ({ megabytes }, column) =>
          `${String(megabytes)} MB${ratio(megabytes, column[LABELS.peer]?.megabytes)}`,
      ),
    ].join('\n\n'),
    agreement: table(
      "Findings (share of typescript-eslint's among them)",
      results.agreement,
      ({ findings, shareOfPeer }) => `${String(findings)} (${(shareOfPeer * 100).toFixed(1)}%)`,
    ),
    warm: table(
      'Time (over an empty cache) (over oxlint)',
      results.warm,
      (cost, column) =>
        seconds(LABELS.emptyCache)(cost, column) +
        ratio(cost.seconds, column[LABELS.oxlint]?.seconds),
    ),
    config: table('Time (over an empty cache)', results.config, seconds(LABELS.emptyCache)),
    watch: table(
      'Time (over rslint)',
      results.watch,
      (time, column) => `${time.toFixed(2)} s${ratio(time, column[LABELS.rslint])}`,
    ),
    monorepo: [
      table('CPU time (over no cache)', results.monorepo, seconds(LABELS.noCache, 'cpuSeconds')),
      table(
        'CPU time for one file, with no cache',
        results.oneFile,
        seconds(LABELS.oneFile, 'cpuSeconds'),
      ),
      table('Time (over one worker)', results.concurrency, seconds(LABELS.oneWorker)),
    ].join('\n\n'),
    scaling: table('Time for a line at ten times the size', results.scaling, (growth) =>
      growth.toFixed(2),
    ),
    editor: table(
      'Time for an edit (over typescript-eslint); memory halfway, and at the end',
      results.editor,
      ({ milliseconds, megabytesHalfway, megabytesAtEnd }, column) =>
        `${String(milliseconds)} ms${ratio(milliseconds, column[LABELS.peer]?.milliseconds)}; ${String(megabytesHalfway)} MB, ${String(megabytesAtEnd)} MB`,
    ),
  };
}

const NOT_MEASURED = 'Not measured on this hardware yet.';

/** Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench -->`. */
export function withTables(page: string, tables: Readonly<Record<string, string>>): string {
  return page.replace(
    /(<!-- bench:(\w+) -->)[^]*?(<!-- \/bench -->)/g,
    (_, start: string, name: string, end: string) =>
      `${start}\n\n${(tables[name]?.trim() ?? '') || NOT_MEASURED}\n\n${end}`,
  );
}
