import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { forEachNode } from './traverse';

/**
 * The first use of the type `this` in a piece of an interface. A type alias cannot have one.
 *
 * @example
 * const isFluent = thisTypeIn(sourceCode, annotation) !== undefined;
 */
export function thisTypeIn(
  sourceCode: Readonly<TSESLint.SourceCode>,
  root: TSESTree.Node,
): TSESTree.TSThisType | undefined {
  let found: TSESTree.TSThisType | undefined;
  forEachNode(sourceCode, root, (node) => {
    // `this is T` is allowed in any object type.
    if (node.type !== AST_NODE_TYPES.TSThisType) return;
    if (node.parent.type !== AST_NODE_TYPES.TSTypePredicate) found ??= node;
  });
  return found;
}
