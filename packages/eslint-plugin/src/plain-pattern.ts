import { parseRegExpLiteral } from '@eslint-community/regexpp';
import { ASTUtils, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';

// This is not in type-utils, so that only the rules that read patterns load their parser.

/** A regular expression that looks for one fixed text. */
export interface PlainPattern {
  readonly text: string;
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
  /** With the `g` flag, `test` goes on from its last match. */
  readonly isGlobal: boolean;
}

/** What an expression looks for, if it is known to be a pattern such as `/abc/` or `/^abc/`. */
export function plainPatternOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): PlainPattern | undefined {
  const value = ASTUtils.getStaticValue(node, sourceCode.getScope(node))?.value;
  if (!(value instanceof RegExp) || value.ignoreCase || value.sticky) return undefined;
  const [only, other] = parseRegExpLiteral(String(value)).pattern.alternatives;
  if (!only || other) return undefined;

  const { elements } = only;
  const isAtStart = elements[0]?.raw === '^';
  const isAtEnd = elements.at(-1)?.raw === '$';
  if (value.multiline && (isAtStart || isAtEnd)) return undefined;
  let text = '';
  for (const element of elements.slice(isAtStart ? 1 : 0, isAtEnd ? -1 : undefined)) {
    if (element.type !== 'Character') return undefined;
    text += String.fromCodePoint(element.value);
  }
  // A Unicode pattern never matches half of a surrogate pair, and a string search does.
  if (/[uv]/.test(value.flags) && /\p{Surrogate}/u.test(text)) return undefined;
  return { text, isAtStart, isAtEnd, isGlobal: value.global };
}

/** The text as a string literal. */
export function stringLiteralOf(text: string, quote: '"' | "'"): string {
  const json = JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  if (quote === '"') return json;
  return `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
