import type { Linter } from 'eslint';

const BOM = '\uFEFF';

/** One autofix. Its offsets are ESLint's: they leave out the BOM, which is at -1. */
export interface Edit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly ruleId: string | null;
}

export function editOf(file: string, { fix, ruleId }: Linter.LintMessage): Edit | undefined {
  return fix && { file, ruleId, start: fix.range[0], end: fix.range[1], text: fix.text };
}

/** As many as can be applied at once, in order. The others come round again. */
export function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  let end = -Infinity;
  return edits
    .toSorted((left, right) => left.start - right.start || left.end - right.end)
    .filter((edit) => {
      if (edit.start <= end || edit.start > edit.end) return false;
      end = edit.end;
      return true;
    });
}

/** Rules write `\n`, whatever the file has. One that is about line ends keeps its say. */
export function withLineEndsOf(source: string, edit: Edit): Edit {
  if (!/^[^\n]*\r\n/.test(source)) return edit;
  const text = edit.text.replace(/\r?\n/g, '\r\n');
  const offset = source.startsWith(BOM) ? 1 : 0;
  const followsCarriageReturn = source[edit.start + offset - 1] === '\r';
  const isUndone = text === source.slice(edit.start + offset, edit.end + offset);
  return isUndone || followsCarriageReturn ? edit : { ...edit, text };
}

/** @param edits In order, and without overlaps. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let mark = source.startsWith(BOM) ? BOM : '';
  const body = source.slice(mark.length);
  let result = '';
  let position = 0;
  for (const { start, end, text } of edits) {
    if (start < 0 || (start === 0 && text.startsWith(BOM))) mark = '';
    result += body.slice(position, Math.max(0, start)) + text;
    position = Math.max(0, end);
  }
  return mark + result + body.slice(position);
}

/** Where an offset moves to. All of an edit's range, both ends included, goes to its start. */
export function offsetAfter(edits: readonly Edit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < start) break;
    if (offset <= end) return start + shift;
    shift += text.length - (end - start);
  }
  return offset + shift;
}

/** Where an offset of the edited text came from. All of an edit's text came from its start. */
export function offsetBefore(edits: readonly Edit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + shift) break;
    if (offset <= start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}

export function groupByFile(edits: readonly Edit[]): Map<string, Edit[]> {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) {
    const group = groups.get(edit.file);
    if (group) group.push(edit);
    else groups.set(edit.file, [edit]);
  }
  return groups;
}
