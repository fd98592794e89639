import { distance } from 'fastest-levenshtein';

/** Stops the command with exit code 2. Its message names the cause and the remedy. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}

const STACK_FRAME = /^\s+at .*(:\d+:\d+\)?|\(<anonymous>\)|\(index \d+\))$/;

/** The message of anything thrown, without the stack frames that some errors carry in it. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/\nRequire stack:[^]*/, '')
    .split('\n')
    .filter((line) => !STACK_FRAME.test(line))
    .join('\n')
    .trim();
}

/** A sentence that proposes the nearest name, with a space before it; nothing if none is near. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const [nearest] = [...names]
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= Math.max(2, typed.length / 4))
    .sort((left, right) => left.edits - right.edits);
  return nearest ? ` Did you mean \`${nearest.name}\`?` : '';
}
