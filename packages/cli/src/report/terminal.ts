import { createColors } from 'picocolors';

export type Colors = ReturnType<typeof createColors>;

/** @param choice What `--color` or `--no-color` says. */
export function colorsFor(stream: { readonly isTTY?: boolean }, choice?: boolean): Colors {
  if (choice !== undefined) return createColors(choice);
  const { NO_COLOR = '', FORCE_COLOR = '', TERM } = process.env;
  if (NO_COLOR !== '') return createColors(false);
  if (FORCE_COLOR !== '') return createColors(!['0', 'false'].includes(FORCE_COLOR));
  return createColors(stream.isTTY === true && TERM !== 'dumb');
}

const CONTROL = /[^\P{Cc}\n\t]|[\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** Users' text, without the characters by which it could steer a terminal. Its length stays. */
export function printable(text: string): string {
  return text.replace(CONTROL, '\uFFFD');
}

/** The same, for a name that must not break its line. */
export function printableName(name: string): string {
  return printable(name).replaceAll('\n', '\uFFFD');
}

/** CI runners obey a line of the log that starts with `::`, or holds `##[` or `##vso[`. */
const RUNNER_COMMAND = /^[^\S\n]*:(?=:)|#(?=#(vso)?\[)/gm;

/** Breaks up whatever a CI runner would take for a command, with a space of no width. */
export function withoutRunnerCommands(output: string): string {
  return output.replace(RUNNER_COMMAND, '$&\u200B');
}

/** JSON in which the control characters that `JSON.stringify` lets through are escapes too. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    CONTROL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Breaks lines between words, where a terminal would break them anywhere. */
export function wrapped(text: string, columns: number): string {
  if (text.length <= columns || columns < 1) return text;
  return text.replace(
    new RegExp(`(?=.{${String(columns + 1)}})(.{1,${String(columns)}}) |.+`, 'g'),
    (all, start?: string) => (start === undefined ? all : `${start}\n`),
  );
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${String(count)} ${count === 1 ? noun : nouns}`;
}

const ERASE_LINE = '\r\u001B[K';

export function printError(message: string): void {
  printLabelled(colorsFor(process.stderr).red('error'), message);
}

export function printNote(message: string): void {
  printLabelled(colorsFor(process.stderr).yellow('note'), message);
}

/** Shows a line on a terminal until the next output replaces it, and in a pipe nothing. */
export function showStatus(status: string): void {
  if (!canRedraw()) return;
  // A line that wraps cannot be erased.
  const line = printable(status)
    .replace(/\s/g, ' ')
    .slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(ERASE_LINE + line);
}

function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

function printLabelled(label: string, message: string): void {
  const text = withoutRunnerCommands(printable(message));
  process.stderr.write(`${canRedraw() ? ERASE_LINE : ''}${label}: ${text}\n`);
}

/** Makes room for a new report on a terminal. In a pipe, one follows the other. */
export function clearScreen(): void {
  if (process.stdout.isTTY && canRedraw()) process.stdout.write('\u001B[2J\u001B[3J\u001B[H');
}
