import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { outermostWrapper } from './unwrap';

/**
 * What writes to a variable or a member, through any `as` and `!`: an assignment, `++`, `delete`,
 * a part of a destructuring pattern, or a `for…in` or `for…of` loop.
 *
 * @example
 * const isOnlyRead = writeOf(member) === undefined;
 */
export function writeOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const target = outermostWrapper(node);
  const { parent } = target;
  return parent && writesTo(parent, target) ? parent : undefined;
}

function writesTo(parent: TSESTree.Node, child: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.RestElement:
    case AST_NODE_TYPES.UpdateExpression:
      return true;
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.AssignmentPattern:
    case AST_NODE_TYPES.ForInStatement:
    case AST_NODE_TYPES.ForOfStatement:
      return parent.left === child;
    case AST_NODE_TYPES.Property:
      return parent.value === child && parent.parent.type === AST_NODE_TYPES.ObjectPattern;
    case AST_NODE_TYPES.UnaryExpression:
      return parent.operator === 'delete';
    default:
      return false;
  }
}
