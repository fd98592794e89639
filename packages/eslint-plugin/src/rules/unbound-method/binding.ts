import type { Types, TypeSymbol } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode, staticKeyOf, unwrap } from '@veritype/type-utils/syntax';

import { bindingOfMethod } from './methods';

/** Whether reading the method from `object` gives the copy that its class has bound. */
export function isAlreadyBound(types: Types, method: TypeSymbol, object: TSESTree.Node): boolean {
  const node = unwrap(object);
  const binding = isPrototype(node) ? undefined : bindingOfMethod(method);
  if (!binding) return false;
  if (binding.kind === 'Decorator' || node.type !== AST_NODE_TYPES.ThisExpression) return true;
  const statement = types.nodeOf(binding);
  return !statement || !runsBefore(node, statement);
}

function isPrototype(node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.Super ||
    (node.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(node) === 'prototype')
  );
}

/** A class's fields are set before the statements of its constructor run. */
function runsBefore(node: TSESTree.Node, statement: TSESTree.Node): boolean {
  const body = statement.parent;
  const members = body?.parent?.parent?.parent;
  for (let at = node.parent; at && !isFunctionNode(at); at = at.parent) {
    if (at === body) return node.range[0] < statement.range[0];
    if (at === members) return true;
  }
  return false;
}
