import {
  isNullishType,
  isTopType,
  possibleTypes,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isCallWithArguments, isHolder } from '@veritype/type-utils/syntax';

import { typeAcceptingOperand } from './accepted-operand';
import { mayBeUnset } from './unset-variable';

/** Whether a `!` after the expression has nothing to rule out. */
export function isNeverNullish(types: Types, operand: TSESTree.Expression): boolean {
  const alternatives = possibleTypes(types.typeOf(operand));
  if (alternatives.some((each) => isNullishType(each) || isTopType(each))) return false;
  return !mayBeUnset(types, operand);
}

/** The type that the place of a `!` expects, if it takes the operand as it is. */
export function typeAcceptingNullish(
  types: Types,
  node: TSESTree.TSNonNullExpression,
): Type | undefined {
  const { expression, parent } = node;
  if (parent.type === AST_NODE_TYPES.AssignmentExpression) {
    const isOverwritten = parent.left === node && parent.operator === '=';
    return isOverwritten ? types.typeOf(expression) : undefined;
  }
  const isHandedOver =
    isCallWithArguments(parent) ||
    isHolder(parent) ||
    parent.type === AST_NODE_TYPES.JSXExpressionContainer;
  if (!isHandedOver || mayBeUnset(types, expression)) return undefined;
  // `unknown` takes anything, and says nothing about whether the value may be missing.
  const isUnknown = types.contextualTypeOf(node)?.kind === 'unknown';
  if (isUnknown && types.typeOf(expression).unionMembers.some(isNullishType)) return undefined;
  return typeAcceptingOperand(types, node, expression);
}
