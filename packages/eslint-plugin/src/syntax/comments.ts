import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

/** Whether rewriting `node` from the text of the `kept` nodes would drop a comment. */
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

export function hasCommentsInRange(
  sourceCode: Readonly<TSESLint.SourceCode>,
  [start, end]: Readonly<TSESTree.Range>,
): boolean {
  return sourceCode.getAllComments().some(({ range }) => range[0] < end && start < range[1]);
}
