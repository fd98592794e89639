import type { ProgramFile } from '../driver';
import { memoize, memoizeInMap } from '../memoize';
import type { DeclarationKind } from './syntax-names';

const WORD = /[\w$]+/g;
/** From the end of a comment to the end of the name that it documents. */
const HEAD = /(?:\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|[^(<:=;{,}])*/y;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|('[^'\n]*'|"[^"\n]*")/g;
/** A key that is not spelt out: computed, escaped, or an index signature. */
const HIDDEN_KEY = /\\|\[(?!Symbol\.\w+\])/;

/** The words that a file's tagged declarations may be named by; `any` if its text does not tell. */
type Words = ReadonlySet<string> | 'any';

/** What stands before the parameters of a signature that has no name. */
const WORD_OF_KIND: Readonly<Partial<Record<DeclarationKind, string>>> = {
  CallSignature: '',
  Constructor: 'constructor',
  ConstructSignature: 'new',
};

const wordsTaggedIn = memoize((file: ProgramFile) =>
  memoizeInMap((tag: string) => wordsTagged(file.text, `@${tag}`)),
);

function wordsTagged(text: string | undefined, tag: string): Words | undefined {
  if (text === undefined) return 'any';
  let at = text.indexOf(tag);
  if (at < 0) return undefined;
  const words = new Set<string>();
  let isRestTaken = false;
  for (; at >= 0; at = text.indexOf(tag, at + tag.length)) {
    const start = text.indexOf('*/', at);
    if (start < 0) break;
    HEAD.lastIndex = start + 2;
    const head = (HEAD.exec(text)?.[0] ?? '').replace(COMMENT_OR_STRING, '$1');
    if (HIDDEN_KEY.test(head)) return 'any';
    if (!/[\w$]/.test(head)) words.add('');
    if (isRestTaken) continue;
    // Behind a decorator, the name can be anywhere.
    isRestTaken = head.includes('@');
    for (const word of (isRestTaken ? text.slice(start) : head).match(WORD) ?? []) words.add(word);
  }
  return words;
}

/** Where the text of a program has one JSDoc tag. It may suspect too much, but never too little. */
export class TagIndex {
  readonly #wordsByFile = new Map<string, Words | undefined>();
  readonly #words = new Set<string>();
  readonly #suspectsAll: boolean;

  constructor(tag: string, files: readonly ProgramFile[] | undefined) {
    let suspectsAll = !files;
    for (const file of files ?? []) {
      const words = wordsTaggedIn(file)(tag);
      this.#wordsByFile.set(file.fileName, words);
      if (words === 'any') suspectsAll = true;
      else for (const word of words ?? []) this.#words.add(word);
    }
    this.#suspectsAll = suspectsAll;
  }

  /** Whether a declaration of this syntax kind in this file may have the tag. */
  suspectsDeclaration(fileName: string, kind: DeclarationKind): boolean {
    const words = this.#wordsByFile.get(fileName);
    if (words === undefined) return !this.#wordsByFile.has(fileName);
    const word = WORD_OF_KIND[kind];
    return words === 'any' || word === undefined || words.has(word);
  }

  /** Whether a declaration of this name may have the tag. */
  suspectsName(name: string): boolean {
    if (this.#suspectsAll || this.#words.has(name)) return true;
    // Compilers respell private names, symbols and numbers.
    return /^(?:__[#@]|[\d#]|$)|[^\w$]/.test(name);
  }
}
