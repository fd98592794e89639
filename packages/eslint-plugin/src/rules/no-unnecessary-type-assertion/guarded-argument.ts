import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

/** Whether a type guard or an assertion function is about this argument. It narrows no `a as T`. */
export function isGuardedArgument(types: Types, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (
    parent?.type !== AST_NODE_TYPES.CallExpression ||
    node.type === AST_NODE_TYPES.TSNonNullExpression
  )
    return false;
  const subject = types.signatureOf(parent)?.predicate?.subject;
  return typeof subject === 'number' && parent.arguments[subject] === node;
}
