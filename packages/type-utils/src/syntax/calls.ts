import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * A call, a `new` or a tagged template.
 *
 * @example
 * const countOf = (call: CallWithArguments) => passedValuesOf(types, call).length;
 */
export type CallWithArguments =
  TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

/**
 * Whether the node is a call, a `new` or a tagged template.
 *
 * @example
 * const signature = isCallWithArguments(node) ? types.signatureOf(node) : undefined;
 */
export function isCallWithArguments(node: TSESTree.Node): node is CallWithArguments {
  return (
    node.type === AST_NODE_TYPES.CallExpression ||
    node.type === AST_NODE_TYPES.NewExpression ||
    node.type === AST_NODE_TYPES.TaggedTemplateExpression
  );
}
