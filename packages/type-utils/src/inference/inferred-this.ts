import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import type { Types } from '../engine/types';
import { isCallWithArguments } from '../syntax/calls';
import { returnedExpressionsOf } from '../syntax/functions';
import { thisOwnerOf } from '../syntax/this-owner';
import { forEachNode } from '../syntax/traverse';
import { destinationOf } from './destination';
import { inferringCallOf } from './generic-call';

/**
 * Whether an expression reads a `this` whose type a generic call is still inferring. To learn what
 * a method returns, the compiler reads its body while `this` is only the constraint, and the types
 * that it gives afterwards do not show that.
 *
 * @example
 * // True for `this.isOn` in `define({ run() { return this.isOn!(); }, isOn: () => true })`.
 * if (readsInferredThis(types, assertion.expression)) return;
 */
export function readsInferredThis(types: Types, node: TSESTree.Node): boolean {
  const { sourceCode } = types;
  const method = thisOwnerOf(node);
  if (method?.type !== AST_NODE_TYPES.FunctionExpression) return false;
  if (method.returnType || method.parent.type !== AST_NODE_TYPES.Property) return false;
  const { receiver } = destinationOf(method);
  if (!isCallWithArguments(receiver) || !inferringCallOf(types, receiver)) return false;
  if (returnedExpressionsOf(sourceCode, method).length === 0) return false;

  const sources = new Set([node]);
  for (const source of sources) {
    if (source.type === AST_NODE_TYPES.ThisExpression) return true;
    forEachNode(sourceCode, source, (each) => {
      if (each.type === AST_NODE_TYPES.ThisExpression) sources.add(each);
      if (each.type !== AST_NODE_TYPES.Identifier) return;
      const declarator = variableOf(sourceCode, each)?.defs[0]?.node;
      if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator || !declarator.init) return;
      if (thisOwnerOf(declarator) === method) sources.add(declarator.init);
    });
  }
  return false;
}
