import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/**
 * Empty edits that stretch a fix over a node, so that no other fix changes the node in the same
 * pass. Two types can each be needless only while the other one stays.
 *
 * @example
 * const edits = [fixer.remove(node), ...claimNode(fixer, call)];
 */
export function claimNode(fixer: TSESLint.RuleFixer, node: TSESTree.Node): TSESLint.RuleFix[] {
  return [fixer.insertTextBefore(node, ''), fixer.insertTextAfter(node, '')];
}
