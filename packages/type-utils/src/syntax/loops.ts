import type { TSESTree } from '@typescript-eslint/utils';

import { enclosingFunction } from './functions';

/**
 * The innermost loop that can run the node again.
 *
 * @example
 * const mayRepeat = enclosingLoop(node) !== undefined;
 */
export function enclosingLoop(node: TSESTree.Node): TSESTree.Node | undefined {
  const boundary = enclosingFunction(node);
  for (let at = node.parent; at && at !== boundary; at = at.parent) {
    if (/^(For|While|DoWhile)/.test(at.type)) return at;
  }
  return undefined;
}
