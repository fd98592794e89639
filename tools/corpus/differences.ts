import fs from 'node:fs';
import path from 'node:path';

import type { Finding } from './lint';

/** Tools agree if they report on the same line, because that is what a disable comment covers. */
export function byLine({ rule, file, line }: Finding): string {
  return `${rule} ${file}:${String(line)}`;
}

/** Engines must agree on all but the wording, in which they may print a type differently. */
export function exactly(finding: Finding): string {
  return `${byLine(finding)}:${String(finding.column)} ${String(finding.messageId)} ${String(finding.fix !== undefined)}`;
}

/** The findings on the left that have no counterpart on the right. */
export function without(
  left: readonly Finding[],
  right: readonly Finding[],
  keyOf: (finding: Finding) => string,
): Finding[] {
  const others = new Set(right.map(keyOf));
  return left.filter((finding) => !others.has(keyOf(finding)));
}

function lineOf(directory: string, file: string, line: number): string {
  return fs.readFileSync(path.join(directory, file), 'utf8').split('\n')[line - 1] ?? '';
}

export function isUnderExpectedError(directory: string, { file, line }: Finding): boolean {
  return lineOf(directory, file, line - 1).includes('@ts-expect-error');
}

export function printFindings(
  title: string,
  directory: string,
  findings: readonly Finding[],
): void {
  if (findings.length === 0) return;
  console.log(`\n  ${title} (${String(findings.length)})`);
  for (const { rule, file, line, column, message, fix, suggestions } of findings) {
    const source = lineOf(directory, file, line);
    const edits = [
      ...(fix === undefined ? [] : [`fix: ${JSON.stringify(fix)}`]),
      ...suggestions.map((text) => `suggestion: ${JSON.stringify(text)}`),
    ];
    console.log(
      `    ${file}:${String(line)}:${String(column)} ${rule}: ${source.trim().slice(0, 160)}`,
    );
    console.log(`        ${[message.replace(/\s+/g, ' '), ...edits].join('  ').slice(0, 360)}`);
  }
}
