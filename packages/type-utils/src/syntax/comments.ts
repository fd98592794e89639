import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/**
 * Whether rewriting `node` from the text of the `kept` nodes would drop a comment.
 *
 * @example
 * const canUnwrap = !wouldLoseComments(sourceCode, call, [argument]);
 */
export function wouldLoseComments(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  kept: readonly TSESTree.Node[] = [],
): boolean {
  return sourceCode
    .getCommentsInside(node)
    .some(
      ({ range }) => !kept.some((each) => each.range[0] <= range[0] && range[1] <= each.range[1]),
    );
}

/**
 * Whether there is a comment in a range of the text.
 *
 * @example
 * hasCommentsInRange(sourceCode, [logical.left.range[1], logical.right.range[0]]);
 */
export function hasCommentsInRange(
  sourceCode: Readonly<TSESLint.SourceCode>,
  [start, end]: Readonly<TSESTree.Range>,
): boolean {
  return sourceCode.getAllComments().some(({ range }) => range[0] < end && start < range[1]);
}
