import { AST_TOKEN_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

export type DirectiveName = 'ts-check' | 'ts-expect-error' | 'ts-ignore' | 'ts-nocheck';

export interface Directive {
  readonly name: DirectiveName;
  /** All that follows the name, with the space or colon that it starts with. */
  readonly description: string;
}

// These match a comment's text without its opening `//` or `/*`, where the compiler would obey it.
const FOR_FILE = /^\/?\s*@(ts-(?:no)?check)(?=[\s:]|$)(.*)/i;
const FOR_LINE = /^\/*\s*@(ts-(?:expect-error|ignore))(.*)/;
const FOR_LINE_IN_BLOCK = /^[/*]*\s*@(ts-(?:expect-error|ignore))(.*)/;

export function directiveIn({ type, value }: TSESTree.Comment): Directive | undefined {
  const match =
    type === AST_TOKEN_TYPES.Line
      ? (FOR_LINE.exec(value) ?? FOR_FILE.exec(value))
      : FOR_LINE_IN_BLOCK.exec(value.slice(value.lastIndexOf('\n') + 1).trimStart());
  if (!match) return undefined;
  const [, name = '', description = ''] = match;
  return { name: name.toLowerCase() as DirectiveName, description };
}
