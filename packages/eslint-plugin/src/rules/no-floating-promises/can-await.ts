import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode } from '@veritype/type-utils/syntax';

/** Whether an expression is in an `async` function, or at the top level of a module. */
export function canAwaitAt(expression: TSESTree.Expression): boolean {
  let at: TSESTree.Node = expression.parent;
  for (; at.type !== AST_NODE_TYPES.Program; at = at.parent) {
    if (isFunctionNode(at)) return at.async;
    if (at.type === AST_NODE_TYPES.StaticBlock || at.type === AST_NODE_TYPES.TSModuleBlock) {
      return false;
    }
  }
  return at.sourceType === 'module';
}
