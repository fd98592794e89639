import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/**
 * The white space that begins the line on which a node starts.
 *
 * @example
 * fixer.insertTextAfter(node, `\n${indentationOf(sourceCode, node)}return;`);
 */
export function indentationOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): string {
  return /^\s*/.exec(sourceCode.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

/**
 * The line break that the file uses.
 *
 * @example
 * fixer.insertTextAfter(node, `${lineBreakOf(sourceCode)}return;`);
 */
export function lineBreakOf(sourceCode: Readonly<TSESLint.SourceCode>): string {
  return sourceCode.text.includes('\r\n') ? '\r\n' : '\n';
}
