import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate } from '@veritype/type-utils/internal';

/** A node's text on one short line, for a message. */
export function excerpt(sourceCode: Readonly<TSESLint.SourceCode>, node: TSESTree.Node): string {
  return abbreviate(sourceCode.getText(node));
}
