import {
  contextUsesOf,
  destinationOf,
  earlierOverloadsOf,
  feedsInference,
  feedsNarrowing,
  genericCallOf,
  isIdenticalTo,
  isSubtypeOf,
  isTopType,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isCallWithArguments,
  isFunctionNode,
  isTypeAssertion,
  resultsOf,
  returnedExpressionsOf,
} from '@veritype/type-utils/syntax';

import { isGuardedArgument } from './guarded-argument';

const MAX_DEPTH = 3;
const MAX_PAIRS = 400;

/** The type that the assertion's place expects, if that is fixed and takes the operand as it is. */
export function typeAcceptingOperand(
  types: Types,
  assertion: TSESTree.Expression,
  operand: TSESTree.Expression,
): Type | undefined {
  const { carriers, receiver } = destinationOf(assertion);
  if (isTypeAssertion(receiver) || !isOnlyPassedOn(assertion)) return undefined;
  const expected = types.contextualTypeOf(assertion);
  if (!expected || expected.kind === 'any') return undefined;
  const actual = types.typeOf(operand);
  if (!actual.isAssignableTo(expected)) return undefined;
  const asserted = types.typeOf(assertion);
  if (hidesAny(actual) && !isTopType(expected) && !isTopType(asserted)) return undefined;
  if (feedsInference(types, assertion) && !keepsOverload(types, assertion, actual, expected)) {
    return undefined;
  }
  if (isGuardedArgument(types, assertion)) return undefined;
  if (asserted.kind === 'any' && coversForSibling(types, assertion)) return undefined;
  if (feedsNarrowing(types, assertion)) {
    if (carriers.length > 0 || !narrowAlike(expected, actual, asserted)) return undefined;
  }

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

/** An overload that refuses the narrower type refuses the wider too, so the same one is chosen. */
function keepsOverload(
  types: Types,
  node: TSESTree.Expression,
  actual: Type,
  expected: Type,
): boolean {
  const { parent } = node;
  if (!isCallWithArguments(parent) || !('callee' in parent) || parent.callee === node) return false;
  return (
    !isFunctionNode(parent.callee) &&
    !genericCallOf(types, parent) &&
    isSubtypeOf(types.typeOf(node), actual) &&
    isSubtypeOf(actual, expected) &&
    earlierOverloadsOf(types, parent, node).every(({ typeParameters }) => !typeParameters[0])
  );
}

/** `any` swallows the other branches, elements or results, so that a wrong one is not noticed. */
function coversForSibling(types: Types, assertion: TSESTree.Node): boolean {
  const { value } = destinationOf(assertion);
  const siblings: (TSESTree.Node | null)[] = [];
  for (let at = assertion; at !== value && at.parent; at = at.parent) {
    const { parent } = at;
    if (parent.type === AST_NODE_TYPES.ArrayExpression) {
      if (parent.elements.length > MAX_PAIRS) return true;
      siblings.push(...parent.elements);
    } else if (isFunctionNode(parent)) {
      siblings.push(...returnedExpressionsOf(types.sourceCode, parent));
    } else if (parent.type === AST_NODE_TYPES.LogicalExpression) return true;
    else siblings.push(...resultsOf(parent));
  }
  return siblings.some((sibling) => {
    if (!sibling) return false;
    const expected = types.contextualTypeOf(sibling as TSESTree.Expression);
    return !expected || !types.typeOf(sibling).isAssignableTo(expected);
  });
}

/** Whether assigning either type leaves the same members of a union. */
function narrowAlike(declared: Type, first: Type, second: Type): boolean {
  const leaves = (assigned: Type, member: Type): boolean =>
    assigned.unionMembers.some((each) => each.isAssignableTo(member));
  return (
    declared.kind === 'union' &&
    declared.members.length * first.unionMembers.length <= MAX_PAIRS &&
    declared.members.every((member) => leaves(first, member) === leaves(second, member))
  );
}

/** A value that is tested, awaited or spread does more than meet the expected type. */
function isOnlyPassedOn(assertion: TSESTree.Node): boolean {
  const { receiver, value } = destinationOf(assertion);
  // An assignment hands the type of its right side on to whatever uses it.
  const isAssigned = receiver.type === AST_NODE_TYPES.AssignmentExpression;
  if (isAssigned && receiver.parent.type !== AST_NODE_TYPES.ExpressionStatement) return false;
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
