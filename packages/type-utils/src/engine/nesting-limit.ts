import { VeritypeError } from '../errors';

/** Parsers and compilers recurse for each bracket, and run out of stack soon after this depth. */
const MAX_NESTING = 250;

const BRACKET = /[()[\]{}]/g;
const BRACKET_OR_TEXT =
  /[()[\]{}]|\/\/.*|\/\*[^]*?(?:\*\/|$)|'(?:[^'\\\n]|\\.){0,9999}'|"(?:[^"\\\n]|\\.){0,9999}"|`[^`]*`|\\./g;

export function assertNotTooNested(text: string): void {
  const offset = findExcessNesting(text);
  if (offset === undefined) return;
  const line = text.slice(0, offset).split('\n').length;
  throw new VeritypeError(
    `On line ${String(line)}, brackets are nested more than ${String(MAX_NESTING)} deep, which is the limit. Split that code, or ignore the file.`,
  );
}

/** The offset of the first bracket that is nested more than `MAX_NESTING` deep. */
export function findExcessNesting(text: string): number | undefined {
  // Telling code from strings and comments is slower, and is needed only to clear a suspect.
  return firstTooDeep(text, BRACKET) === undefined
    ? undefined
    : firstTooDeep(text, BRACKET_OR_TEXT);
}

function firstTooDeep(text: string, tokens: RegExp): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '(' || token === '[' || token === '{') depth++;
    else if (token === ')' || token === ']' || token === '}') depth = Math.max(0, depth - 1);
    if (depth > MAX_NESTING) return index;
  }
  return undefined;
}
