import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

/** The white space that begins the line on which a node starts. */
export function indentationOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): string {
  return /^\s*/.exec(sourceCode.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

export function lineBreakOf(sourceCode: Readonly<TSESLint.SourceCode>): string {
  return sourceCode.text.includes('\r\n') ? '\r\n' : '\n';
}
