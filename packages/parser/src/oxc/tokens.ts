import type { TSESTree } from '@veritype/type-utils/eslint';

import { regexOf } from './dialect';
import type { Locator } from './locator';
import { Divergence } from './raw-node';
import { HINTED_TYPES, type TokenHints } from './token-hints';

const RESERVED_WORDS = `break case catch class const continue debugger default delete do else enum
  export extends finally for function if implements import in instanceof interface let new package
  private protected public return static super switch this throw try typeof var void while with yield`;

const CONTEXTUAL_WORDS = `abstract accessor any as asserts async await bigint boolean declare defer
  from get infer intrinsic is keyof module namespace never number object of out override readonly
  require satisfies set string symbol type undefined unique unknown using`;

const WORD_TYPES = new Map<string, string>([
  ...CONTEXTUAL_WORDS.split(/\s+/).map((word) => [word, 'Identifier'] as const),
  ...RESERVED_WORDS.split(/\s+/).map((word) => [word, 'Keyword'] as const),
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['null', 'Null'],
]);

const WORD = /[a-z]+/y;
const SPACE = /\s/y;
const REST_OF_LINE = /.*/y;
const LONG_ANGLE = />{1,3}=?/y;
const PUNCTUATOR =
  /[{}()[\];,:~@>]|\.(?:\.\.)?|=>|[=!](?:==?)?|\?\.(?!\d)|\+\+|--|(?:\*\*?|<<?|&&?|\|\|?|\?\?|[-+/%^])=?|\?/y;

export interface Scanned {
  comments: TSESTree.Comment[];
  tokens: TSESTree.Token[];
}

/** Oxc gives no tokens. With the tree's hints, what is left to scan is keywords and punctuation. */
export function scan(code: string, hints: TokenHints, locator: Locator): Scanned {
  const comments: object[] = [];
  const tokens: object[] = [];
  let isBeforeLongAngle = false;

  function endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    if (!pattern.test(code)) throw new Divergence();
    return pattern.lastIndex;
  }

  function token(type: string, start: number, end: number, value = code.slice(start, end)): number {
    tokens.push({ type, loc: locator.locate(start, end), range: [start, end], value });
    isBeforeLongAngle ||= hints.beforeLongAngle.has(end);
    return end;
  }

  function comment(type: string, start: number, textEnd: number, end: number): number {
    const value = code.slice(start + 2, textEnd);
    comments.push({ type, loc: locator.locate(start, end), range: [start, end], value });
    return end;
  }

  function hinted(type: string, start: number, end: number): number {
    if (type === 'PrivateIdentifier') return token(type, start, end, code.slice(start + 1, end));
    token(type, start, end);
    if (type === 'RegularExpression') {
      Object.assign(tokens.at(-1) ?? {}, { regex: regexOf(code.slice(start, end)) });
    }
    return end;
  }

  function next(start: number): number {
    const hint = HINTED_TYPES[hints.types[start] ?? 0];
    if (hint) return hinted(hint, start, hints.ends[start] ?? code.length);
    const first = code.charAt(start);
    if (first === ' ' || first === '\n') return start + 1;
    if (first < ' ' || first > '~') return endOf(SPACE, start);
    if (first >= 'a' && first <= 'z') {
      const word = code.slice(start, endOf(WORD, start));
      const type = WORD_TYPES.get(word);
      if (!type) throw new Divergence();
      return token(type, start, start + word.length, word);
    }
    if (first === '/' && code[start + 1] === '/') {
      const end = endOf(REST_OF_LINE, start);
      return comment('Line', start, end, end);
    }
    if (first === '/' && code[start + 1] === '*') {
      const close = code.indexOf('*/', start + 2);
      if (close < 0) throw new Divergence();
      return comment('Block', start, close, close + 2);
    }
    if (first === '>' && isBeforeLongAngle) {
      isBeforeLongAngle = false;
      return token('Punctuator', start, endOf(LONG_ANGLE, start));
    }
    return token('Punctuator', start, endOf(PUNCTUATOR, start));
  }

  for (let offset = 0; offset < code.length;) offset = next(offset);
  return { comments, tokens } as Scanned;
}
