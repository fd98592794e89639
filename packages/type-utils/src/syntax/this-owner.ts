import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * What gives `this` its meaning at a node: a function that is no arrow, a class field whose
 * initializer the node is in, or a static block. At the top level there is none.
 *
 * @example
 * const isInStaticBlock = thisOwnerOf(node)?.type === AST_NODE_TYPES.StaticBlock;
 */
export function thisOwnerOf(
  node: TSESTree.Node,
):
  | TSESTree.AccessorProperty
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.PropertyDefinition
  | TSESTree.StaticBlock
  | undefined {
  for (let at = node; at.parent; at = at.parent) {
    const { parent } = at;
    if (
      parent.type === AST_NODE_TYPES.FunctionDeclaration ||
      parent.type === AST_NODE_TYPES.FunctionExpression ||
      parent.type === AST_NODE_TYPES.StaticBlock
    ) {
      return parent;
    }
    const isField =
      parent.type === AST_NODE_TYPES.AccessorProperty ||
      parent.type === AST_NODE_TYPES.PropertyDefinition;
    if (isField && parent.value === at) return parent;
  }
  return undefined;
}
