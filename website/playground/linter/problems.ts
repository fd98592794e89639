import type { Linter } from 'eslint';
import ts from 'typescript';

import type { Problem, Span } from '../protocol';
import type { SourceFile } from '../state';

export function problemAt(file: SourceFile, span: Span, message: string): Problem {
  const lines = file.code.slice(0, span[0]).split(/\r\n?|\n/);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return { file: file.name, span, line: lines.length, column, severity: 'error', message };
}

export function fromDiagnostic(file: SourceFile, diagnostic: ts.Diagnostic): Problem {
  const { start = 0, length = 1, messageText, code } = diagnostic;
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  return { ...problemAt(file, [start, start + length], message), code: `TS${String(code)}` };
}

export function fromMessages(file: SourceFile, messages: readonly Linter.LintMessage[]): Problem[] {
  const breaks = [...file.code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
  const lineStarts = [0, ...breaks.map((found) => found.index + found[0].length)];
  const offsetOf = (line: number, column: number): number =>
    (lineStarts[line - 1] ?? 0) + Math.max(column - 1, 0);
  return messages.map(({ ruleId, message, severity, fix, suggestions = [], ...place }) => {
    // A parser that fails as a whole gives no place.
    const { line = 1, column = 1, endLine = line, endColumn = column + 1 } = place as Place;
    return {
      file: file.name,
      span: [offsetOf(line, column), offsetOf(endLine, endColumn)],
      line,
      column,
      severity: severity === 2 ? 'error' : 'warning',
      code: ruleId ?? undefined,
      message,
      fix: fix && { title: 'Fix', span: fix.range, text: fix.text },
      suggestions: suggestions.map(({ desc, fix: { range, text } }) => ({
        title: desc,
        span: range,
        text,
      })),
    };
  });
}

type Place = Partial<Pick<Linter.LintMessage, 'column' | 'endColumn' | 'endLine' | 'line'>>;
