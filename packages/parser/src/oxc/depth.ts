/** Well below the 5,000 levels of `A<A<…>>` at which oxc runs out of stack. */
const MAX_LINKS = 2500;

const IS_LINK = new Uint8Array(128);
for (const operator of '<=?!~+-*/%&|^.:([') IS_LINK[operator.charCodeAt(0)] = 1;

const SEMICOLON = 59;
const CLOSING_BRACE = 125;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Code without semicolons still shows where its statements and documented members start. */
const STATEMENT = /[ \t]*(?:\/\*\*\r?\n|(?:const|export|import|let|return) )/y;

function startsStatement(code: string, offset: number): boolean {
  STATEMENT.lastIndex = offset;
  return STATEMENT.test(code);
}

/**
 * Whether the text could hold a very long chain of operators or of `else if`. Native code that runs
 * out of stack ends the process, where the converter would only fail on the one file.
 */
export function mayBeTooDeep(code: string): boolean {
  let links = 0;
  for (let offset = 0; offset < code.length; offset++) {
    const unit = code.charCodeAt(offset);
    if (unit < IS_LINK.length && IS_LINK[unit] === 1) {
      if (++links > MAX_LINKS) return true;
    } else if (
      unit === SEMICOLON ||
      (unit === LINE_FEED && links > MAX_LINKS / 4 && startsStatement(code, offset + 1)) ||
      (unit === CLOSING_BRACE && code.charCodeAt(offset + 1) <= CARRIAGE_RETURN)
    ) {
      links = 0;
    }
  }
  return code.split('else', MAX_LINKS).length === MAX_LINKS;
}
