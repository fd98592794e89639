import { possibleTypes, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isConditionOfParent,
  isResultDropped,
  outermostWrapper,
  passesValueTo,
  staticKeyOf,
} from '@veritype/type-utils/syntax';

import { disposersOf, isResource } from './resources';

const RELEASING =
  /^(abort|cancel|cleanup|close|commit|destroy|disconnect|dispose|end|free|kill|move|release|remove|rollback|shutdown|stop|terminate|unlock|unsubscribe)(?![a-z])/;

/** The outermost expression that has the resource as its value. */
export function carrierOf(resource: TSESTree.Node): TSESTree.Node {
  const node = outermostWrapper(resource);
  const outer =
    node.parent?.type === AST_NODE_TYPES.AwaitExpression ? node.parent : passesValueTo(node);
  return outer ? carrierOf(outer) : node;
}

/** Whether a use only looks at a resource: it neither disposes of it nor hands it on. */
export function onlyLooksAt(types: Types, use: TSESTree.Node, resource: Type): boolean {
  const node = carrierOf(use);
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.MemberExpression:
      return parent.object === node && onlyReads(types, parent, resource);
    case AST_NODE_TYPES.UnaryExpression:
      // `void acquire()` drops it on purpose.
      return parent.operator !== 'void';
    case AST_NODE_TYPES.BinaryExpression:
    case AST_NODE_TYPES.TSTypeQuery:
      return true;
    default:
      return isConditionOfParent(node) || isResultDropped(node);
  }
}

function onlyReads(types: Types, member: TSESTree.MemberExpression, resource: Type): boolean {
  const name = staticKeyOf(member);
  // A computed key may be `Symbol.dispose`.
  if (name === undefined || RELEASING.test(name) || isCalledByDisposer(resource, name))
    return false;
  const { parent } = outermostWrapper(member);
  if (parent?.type !== AST_NODE_TYPES.CallExpression) return true;
  // In `acquire().named('a')` the resource goes on.
  const result = types.typeOf(parent);
  return !isResource(result.awaited ?? result) || onlyLooksAt(types, parent, resource);
}

function isCalledByDisposer(resource: Type, name: string): boolean {
  return possibleTypes(resource)
    .flatMap(disposersOf)
    .some(({ declarations }) => declarations.some(({ text }) => text.includes(`this.${name}(`)));
}
