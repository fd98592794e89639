import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { isModuleSyntax } from './ambient';
import { isFunctionNode } from './functions';

/**
 * Whether `await` can be written here: in the body of an async function, or atop a module.
 *
 * @example
 * const fix = canAwaitAt(node) ? addPrefix(sourceCode, node, 'await') : null;
 */
export function canAwaitAt(node: TSESTree.Node): boolean {
  for (let child = node, at = node.parent; at; child = at, at = at.parent) {
    if (isFunctionNode(at)) return at.async && at.body === child;
    switch (at.type) {
      case AST_NODE_TYPES.AccessorProperty:
      case AST_NODE_TYPES.PropertyDefinition:
      case AST_NODE_TYPES.StaticBlock:
      case AST_NODE_TYPES.TSModuleBlock:
        return false;
      case AST_NODE_TYPES.Program:
        return at.body.some(isModuleSyntax);
    }
  }
  return false;
}
