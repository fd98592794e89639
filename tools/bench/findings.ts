import path from 'node:path';

import type { ESLint } from 'eslint';

/** What a run reported: how many files, and each finding as `rule file:line`. */
export interface Findings {
  readonly files: number;
  readonly places: ReadonlySet<string>;
}

interface OxlintReport {
  readonly number_of_files: number;
  readonly diagnostics: readonly {
    readonly code?: string;
    readonly filename: string;
    readonly labels: readonly { readonly span: { readonly line: number } }[];
  }[];
}

export function readEslintReport(output: string, directory: string): Findings {
  const results = JSON.parse(output) as ESLint.LintResult[];
  const places = results.flatMap(({ filePath, messages }) =>
    messages.flatMap(({ ruleId, line, fatal, message }) => {
      const place = `${path.relative(directory, filePath)}:${String(line)}`;
      if (fatal) throw new Error(`${place} was not linted: ${message}`);
      return ruleId === null ? [] : `${path.posix.basename(ruleId)} ${place}`;
    }),
  );
  return { files: results.length, places: new Set(places) };
}

export function readOxlintReport(output: string): Findings {
  const report = JSON.parse(output) as OxlintReport;
  const places = report.diagnostics.map(
    ({ code = '', filename, labels }) =>
      `${code.replace(/^.*\(|\)$/g, '')} ${filename}:${String(labels[0]?.span.line)}`,
  );
  return { files: report.number_of_files, places: new Set(places) };
}

/** The share of the reference's findings that the other run has too. */
export function shareFound(reference: Findings, other: Findings): number {
  const found = [...reference.places].filter((place) => other.places.has(place));
  return reference.places.size === 0 ? 1 : found.length / reference.places.size;
}

/** Fails unless a run saw the reference's files, and made at least this share of its findings. */
export function assertFinds(
  [label, findings]: readonly [string, Findings],
  [referenceLabel, reference]: readonly [string, Findings],
  leastShare: number,
): void {
  const share = shareFound(reference, findings);
  if (findings.files === reference.files && share >= leastShare) return;
  const missed = [...reference.places].filter((place) => !findings.places.has(place));
  throw new Error(
    `"${label}" did less than "${referenceLabel}", so its time does not count. It linted ${String(findings.files)} of ${String(reference.files)} files, and missed ${String(missed.length)} of ${String(reference.places.size)} findings:\n  ${missed.slice(0, 10).join('\n  ')}`,
  );
}

/** Fails unless two runs made the same findings, and some. */
export function assertSame(
  one: readonly [string, Findings],
  other: readonly [string, Findings],
): void {
  if (other[1].places.size === 0) throw new Error(`"${other[0]}" found nothing.`);
  assertFinds(one, other, 1);
  assertFinds(other, one, 1);
}
