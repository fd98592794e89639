import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { abbreviate } from './abbreviate';

/**
 * A node's text on one short line, for a message.
 *
 * @example
 * context.report({ node, messageId: 'needless', data: { code: excerpt(sourceCode, node) } });
 */
export function excerpt(sourceCode: Readonly<TSESLint.SourceCode>, node: TSESTree.Node): string {
  return abbreviate(sourceCode.getText(node));
}
