import { VeritypeError } from '../errors';

/** Parsers and compilers recurse for each bracket, and run out of stack soon after this depth. */
const MAX_NESTING = 250;

const BRACKET = /[()[\]{}]/g;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const STRING = /'(?:[^'\\\n]|\\.){0,9999}'|"(?:[^"\\\n]|\\.){0,9999}"|`[^`]*`/;
/** A slash where an operand can start, up to the slash that ends the pattern. */
const REGULAR_EXPRESSION =
  /\/(?<=(?:[(,=:[!&|?{;]|=>|\b(?:case|return))\s{0,99}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,999}\]){1,9999}\//;
const BRACKET_OR_TEXT = new RegExp(
  [BRACKET, COMMENT, STRING, REGULAR_EXPRESSION, /\\./].map(({ source }) => source).join('|'),
  'g',
);
const OPENERS: Readonly<Partial<Record<string, string>>> = { ')': '(', ']': '[', '}': '{' };

export function assertNotTooNested(text: string): void {
  const problem = excessNestingIn(text);
  if (problem !== undefined)
    throw new VeritypeError(`${problem} Split that code, or ignore the file.`);
}

/** Says where brackets are nested more than `MAX_NESTING` deep. */
export function excessNestingIn(text: string): string | undefined {
  // Telling code from text is slower, and is needed only to clear a suspect.
  const offset = isSuspect(text) ? outermostTooDeep(text) : undefined;
  if (offset === undefined) return undefined;
  const line = text.slice(0, offset).split('\n').length;
  return `On line ${String(line)}, brackets are nested more than ${String(MAX_NESTING)} deep, which is the limit.`;
}

function isSuspect(text: string): boolean {
  let depth = 0;
  // Every file of a classic program comes here, so this makes no object for a match.
  BRACKET.lastIndex = 0;
  while (BRACKET.test(text)) {
    const closes = text.charAt(BRACKET.lastIndex - 1) in OPENERS;
    depth = closes ? Math.max(0, depth - 1) : depth + 1;
    if (depth > MAX_NESTING) return true;
  }
  return false;
}

/** Only pairs count, since a bracket in the text of JSX, for one, is never closed. */
function outermostTooDeep(text: string): number | undefined {
  const open: { token: string; offset: number; depthInside: number }[] = [];
  for (const { 0: token, index: offset } of text.matchAll(BRACKET_OR_TEXT)) {
    if (token.length > 1) continue;
    if (!(token in OPENERS)) open.push({ token, offset, depthInside: 0 });
    const pair = open.at(-1)?.token === OPENERS[token] ? open.pop() : undefined;
    if (!pair) continue;
    if (pair.depthInside >= MAX_NESTING) return pair.offset;
    const outer = open.at(-1);
    if (outer) outer.depthInside = Math.max(outer.depthInside, pair.depthInside + 1);
  }
  return undefined;
}
