import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isGlobal } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The template text that means the same as interpolating this node, if the syntax gives one. */
export function templateTextOf(sourceCode: SourceCode, node: TSESTree.Node): string | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      if (typeof node.value === 'string') return requote(node.raw.slice(1, -1));
      return escapeAll('regex' in node ? regExpText(node.regex) : String(node.value));
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.TSTemplateLiteralType:
      return sourceCode.getText(node).slice(1, -1);
    case AST_NODE_TYPES.Identifier:
      return ['Infinity', 'NaN', 'undefined'].find((name) => isGlobal(sourceCode, node, name));
    case AST_NODE_TYPES.TSLiteralType:
      return templateTextOf(sourceCode, node.literal);
    case AST_NODE_TYPES.TSNullKeyword:
      return 'null';
    case AST_NODE_TYPES.TSUndefinedKeyword:
      return 'undefined';
    default:
      return undefined;
  }
}

/** Respells the end of a template text where it would combine with what comes next. */
export function sealedBefore(text: string, next: string): string {
  if (text.endsWith('$') && next.startsWith('{') && !isEscaped(text, text.length - 1)) {
    return `${text.slice(0, -1)}\\$`;
  }
  const makesOctal = text.endsWith('0') && isEscaped(text, text.length - 1) && /^\d/.test(next);
  return makesOctal ? `${text.slice(0, -1)}x00` : text;
}

function isEscaped(text: string, index: number): boolean {
  let start = index;
  while (text[start - 1] === '\\') start--;
  return (index - start) % 2 === 1;
}

/** Keeps a string's escapes as they are written, but for those that a template reads otherwise. */
function requote(raw: string): string {
  return raw.replace(/\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?|[^])|`|\$\{/g, (piece, offset: number) => {
    if (!piece.startsWith('\\')) return `\\${piece}`;
    const escaped = piece.slice(1);
    if (/^['"89]$/.test(escaped)) return escaped;
    const isOctal =
      /^[0-7]/.test(escaped) &&
      (escaped !== '0' || /^\\?\d/.test(raw.slice(offset + 2, offset + 4)));
    return isOctal ? `\\x${Number.parseInt(escaped, 8).toString(16).padStart(2, '0')}` : piece;
  });
}

function escapeAll(text: string): string {
  return text.replace(/[\\`]|\$\{/g, '\\$&');
}

/** A regular expression prints its flags in alphabetical order. */
function regExpText({ pattern, flags }: TSESTree.RegExpLiteral['regex']): string {
  return `/${pattern}/${flags.split('').sort().join('')}`;
}
