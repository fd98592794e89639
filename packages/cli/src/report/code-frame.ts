import stringWidth from 'string-width';

import { type Colors, printable } from './terminal';

const MAX_LINE_LENGTH = 140;
const LEAD_IN = 40;

export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** The lines of a file, numbered as ESLint numbers them. */
export function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n|[\n\r\u2028\u2029]/);
}

/** The span's first line, after the one before it, and a row that underlines the span. */
export function codeFrame(
  lines: readonly string[],
  { line, column, endLine = line, endColumn = column + 1 }: Span,
  colors: Colors,
  highlight: (text: string) => string,
): string[] {
  const text = lines[line - 1];
  if (text === undefined) return [];
  const start = Math.max(0, column - 1);
  const end = endLine > line ? text.length : endColumn - 1;
  // Of a minified line, only the part around the span.
  const from = text.length > MAX_LINE_LENGTH && start > 2 * LEAD_IN ? start - LEAD_IN : 0;
  const to = from + MAX_LINE_LENGTH;
  const before = (from > 0 ? '…' : '') + shown(text.slice(from, start));
  const marked = shown(text.slice(start, Math.min(end, to)));
  const row = (label: string, content: string): string =>
    `  ${colors.dim(`${label.padStart(String(line).length)} │`)} ${content}`;
  const previous = lines[line - 2] ?? '';
  const hasContext = previous.trim() !== '' && previous.length <= MAX_LINE_LENGTH;
  return [
    ...(hasContext ? [row(String(line - 1), colors.dim(shown(previous)))] : []),
    row(String(line), before + shown(text.slice(start, to)) + (text.length > to ? '…' : '')),
    row('', ' '.repeat(widthOf(before)) + highlight('^'.repeat(Math.max(1, widthOf(marked))))),
  ];
}

function shown(code: string): string {
  return printable(code).replaceAll('\t', '  ');
}

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
