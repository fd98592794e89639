import path from 'node:path';

import type { Linter } from 'eslint';

import { type LintedFile, shownPath } from '../lint/results';
import { relativePath } from '../paths';
import { codeFrame, linesOf } from './code-frame';
import { type Colors, plural, printable, printableName, wrapped } from './terminal';

export interface Run {
  readonly files: readonly LintedFile[];
  /** What `--fix` changed: the number of fixes in each file. */
  readonly fixes: ReadonlyMap<string, number> | undefined;
  /** Whether the fixes were only tried. */
  readonly isDryRun?: boolean;
}

const MOST_CONFIGS_NAMED = 3;

/** The report for people: each finding in its code, then a count by rule, then the totals. */
export function prettyReport(run: Run, colors: Colors, columns: number): string {
  const linted = run.files.filter(({ failure }) => failure === undefined);
  const messages = linted.flatMap((file) => file.messages);
  const sections = [
    ...linted.flatMap((file) => findingsIn(file, colors, columns)),
    ...(messages.length > 0 ? [countsByRule(messages, colors)] : []),
    totals(run, linted, messages, colors),
  ];
  return `${sections.join('\n\n')}\n`;
}

function findingsIn(
  { file, text, messages }: LintedFile,
  colors: Colors,
  columns: number,
): string[] {
  if (messages.length === 0) return [];
  const name = printableName(relativePath(shownPath(file)));
  const lines = linesOf(text);
  return messages.map((message) => {
    const { line, column, severity, suggestions = [] } = message;
    const tint = severity === 2 ? colors.red : colors.yellow;
    const heading = [
      colors.bold(`${name}:${String(line)}:${String(column)}`),
      tint(severity === 2 ? 'error' : 'warning'),
      colors.dim(printable(labelOf(message)) + (message.fix ? ' (fixable)' : '')),
    ];
    return [
      heading.join('  '),
      ...codeFrame(lines, message, colors, tint),
      indented(message.message, columns),
      ...suggestions.map(({ desc }) => colors.dim(indented(`Suggestion: ${desc}`, columns))),
    ].join('\n');
  });
}

function indented(text: string, columns: number): string {
  return `  ${wrapped(printable(text), columns - 2).replaceAll('\n', '\n  ')}`;
}

export function labelOf({ ruleId, fatal }: Linter.LintMessage): string {
  return ruleId ?? (fatal ? 'syntax' : 'eslint-comment');
}

function countsByRule(messages: readonly Linter.LintMessage[], colors: Colors): string {
  const counts = new Map<string, number>();
  for (const label of messages.map(labelOf)) counts.set(label, (counts.get(label) ?? 0) + 1);
  const width = String(Math.max(...counts.values())).length + 2;
  return [...counts]
    .sort(([leftName, left], [rightName, right]) => right - left || (leftName < rightName ? -1 : 1))
    .map(([label, count]) => `${colors.bold(String(count).padStart(width))}  ${printable(label)}`)
    .join('\n');
}

function totals(
  { files, fixes, isDryRun = false }: Run,
  linted: readonly LintedFile[],
  messages: readonly Linter.LintMessage[],
  colors: Colors,
): string {
  const fixed = [...(fixes?.values() ?? [])].reduce((sum, count) => sum + count, 0);
  const fixable = fixes ? 0 : messages.filter(({ fix }) => fix).length;
  const failed = files.length - linted.length;
  return [
    fixes &&
      `${isDryRun ? 'Would apply' : 'Applied'} ${plural(fixed, 'fix', 'fixes')} in ${plural(fixes.size, 'file')}.`,
    (messages.length > 0 || failed === 0) && verdict(messages, colors),
    fixable > 0 && `${String(fixable)} can be fixed with \`veritype --fix\`.`,
    failed > 0 && colors.red(`${plural(failed, 'file')} could not be linted.`),
    linted.length > 0 && colors.dim(effort(linted)),
    linted.length > 0 && colors.dim(configsUsed(linted)),
    files.length === 0 && colors.dim('No file was linted.'),
  ]
    .filter(Boolean)
    .join('\n');
}

function verdict(messages: readonly Linter.LintMessage[], colors: Colors): string {
  if (messages.length === 0) return colors.green('No problems.');
  const errors = messages.filter(({ severity }) => severity === 2).length;
  const counts = `${plural(errors, 'error')}, ${plural(messages.length - errors, 'warning')}`;
  const tint = errors > 0 ? colors.red : colors.yellow;
  return colors.bold(tint(`${plural(messages.length, 'problem')} (${counts}).`));
}

function effort(linted: readonly LintedFile[]): string {
  const cached = linted.filter(({ isCached }) => isCached).length;
  const engines = [...new Set(linted.flatMap(({ engine }) => engine ?? []))].sort();
  const reused = cached > 0 ? ` (${String(cached)} from the cache)` : '';
  const served = engines.length > 0 ? `, ${engines.join(' and ')}` : '';
  return `Linted ${plural(linted.length, 'file')}${reused}${served}.`;
}

/** Presets come first, since a file that fell back to one is what a reader would not expect. */
function configsUsed(linted: readonly LintedFile[]): string {
  const counts = new Map<string, number>();
  for (const { origin = '' } of linted) counts.set(origin, (counts.get(origin) ?? 0) + 1);
  const names = [...counts]
    .sort(([left], [right]) => Number(path.isAbsolute(left)) - Number(path.isAbsolute(right)))
    .map(([origin, count]) => {
      const name = path.isAbsolute(origin) ? relativePath(origin) : `the preset ${origin}`;
      return printableName(counts.size === 1 ? name : `${name} (${plural(count, 'file')})`);
    });
  const unnamed = names.splice(MOST_CONFIGS_NAMED).length;
  return `Used ${names.join(', ')}${unnamed > 0 ? ` and ${plural(unnamed, 'more config')}` : ''}.`;
}
