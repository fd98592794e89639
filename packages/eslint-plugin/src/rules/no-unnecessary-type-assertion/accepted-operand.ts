import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  contextUsesOf,
  destinationOf,
  feedsInference,
  feedsNarrowing,
  isIdenticalTo,
  isTopType,
  type Type,
  type Types,
} from '@veritype/type-utils/internal';

import { isTypeAssertion } from '../../syntax/assertions';

/** The type that the assertion's place expects, if that is fixed and takes the operand as it is. */
export function typeAcceptingOperand(
  types: Types,
  assertion: TSESTree.Expression,
  operand: TSESTree.Expression,
): Type | undefined {
  const { receiver } = destinationOf(assertion);
  if (isTypeAssertion(receiver) || !isOnlyPassedOn(assertion)) return undefined;
  const expected = types.contextualTypeOf(assertion);
  if (!expected || expected.kind === 'any') return undefined;
  const actual = types.typeOf(operand);
  if (!actual.isAssignableTo(expected)) return undefined;
  const asserted = types.typeOf(assertion);
  if (hidesAny(actual) && !isTopType(expected) && !isTopType(asserted)) return undefined;
  if (feedsInference(types, assertion) || feedsNarrowing(types, assertion)) return undefined;

  // Literals keep their types in any place that accepts them; the rest needs the same context,
  // unless the assertion gave none: a `!` passes it on, and `any` says nothing.
  const uses = [...contextUsesOf(types, operand, 'present')];
  const keepsItsType =
    assertion.type === AST_NODE_TYPES.TSNonNullExpression ||
    isTopType(asserted) ||
    uses.every((use) => use === 'literal') ||
    isIdenticalTo(asserted.nonNullable, expected.nonNullable);
  return keepsItsType ? expected : undefined;
}

/** A value that is tested, awaited or spread does more than meet the expected type. */
function isOnlyPassedOn(assertion: TSESTree.Node): boolean {
  const { value } = destinationOf(assertion);
  for (let at = assertion; at !== value && at.parent; at = at.parent) {
    const { parent } = at;
    if (parent.type === AST_NODE_TYPES.LogicalExpression && parent.left === at) return false;
    if (
      parent.type === AST_NODE_TYPES.AwaitExpression ||
      parent.type === AST_NODE_TYPES.SpreadElement ||
      parent.type === AST_NODE_TYPES.TSNonNullExpression
    ) {
      return false;
    }
  }
  return true;
}

const MAX_DEPTH = 3;

/** `any` is accepted everywhere, so an assertion is what tells the reader and the linter its type. */
function hidesAny(type: Type, depth = 0): boolean {
  return type.unionMembers.some(
    (each) =>
      each.kind === 'any' ||
      (depth < MAX_DEPTH &&
        [...each.typeArguments, ...each.aliasTypeArguments].some(
          (argument) => argument !== each && hidesAny(argument, depth + 1),
        )),
  );
}
