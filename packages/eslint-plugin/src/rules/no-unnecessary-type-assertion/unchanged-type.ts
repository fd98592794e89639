import {
  contextUsesOf,
  destinationOf,
  feedsInference,
  hasCircularInitializer,
  isIdenticalTo,
  isNeededByDeclarationFile,
  isNullishType,
  isWideningLiteral,
  tellsApart,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  hasFreshObject,
  type Holder,
  isConstantHolder,
  isConstAssertion,
  isHolder,
  isVisibleOutside,
  readsOfHolder,
  type TypeAssertion,
} from '@veritype/type-utils/syntax';

import { isGuardedArgument } from './guarded-argument';
import { isReadIntoWideningPlace } from './widening-place';

/** Whether the operand has the asserted type, and would still have it without the assertion. */
export function changesNothing(
  types: Types,
  assertion: TypeAssertion,
  operand: TSESTree.Expression,
): boolean {
  const [actual, asserted] = [types.typeOf(operand), types.typeOf(assertion)];
  if (actual.isError || !isIdenticalTo(actual, asserted)) return false;
  if (isGuardedArgument(types, assertion)) return false;
  if (isWriteTarget(assertion)) return isPlainlyWritable(types, operand);
  if (contextUsesOf(types, operand, 'present').size > 0) return false;
  if (tellsApart(types, assertion, asserted, actual)) return false;
  if (shieldsFromContext(types, assertion, operand)) return false;
  if (keepsFromWidening(types, assertion, operand)) return false;

  const { receiver } = destinationOf(assertion);
  if (!feedsInference(types, assertion)) return true;
  if (isNeededByDeclarationFile(types, assertion, asserted, actual)) return false;
  const holder = holderOf(assertion);
  if (holder && hasCircularInitializer(types.sourceCode, holder)) return false;
  return !(
    isHolder(receiver) &&
    readsOfHolder(types.sourceCode, receiver).some((read) =>
      tellsApart(types, read, asserted, actual),
    )
  );
}

export function isNeedlessConstAssertion(types: Types, assertion: TypeAssertion): boolean {
  const holder = holderOf(assertion);
  return (
    holder !== undefined &&
    isConstantHolder(holder) &&
    isWideningLiteral(types, assertion.expression) &&
    !isReadIntoWideningPlace(types, holder)
  );
}

function holderOf({ parent }: TypeAssertion): Holder | undefined {
  return isHolder(parent) ? parent : undefined;
}

function isWriteTarget(node: TypeAssertion): boolean {
  const { parent } = node;
  return (
    parent.type === AST_NODE_TYPES.UpdateExpression ||
    (parent.type === AST_NODE_TYPES.UnaryExpression && parent.operator === 'delete') ||
    (parent.type === AST_NODE_TYPES.AssignmentExpression && parent.left === node)
  );
}

/** An assertion around the target of a write also gets past `readonly`, and stops narrowing. */
function isPlainlyWritable(types: Types, target: TSESTree.Expression): boolean {
  const symbol = types.symbolOf(target);
  return (
    symbol !== undefined &&
    !symbol.isReadonly &&
    symbol.type === types.typeOf(target) &&
    (symbol.type.kind !== 'union' || symbol.type.isBoolean)
  );
}

/** Without the assertion, the operand would be typed by the context of the assertion. */
function shieldsFromContext(
  types: Types,
  assertion: TypeAssertion,
  operand: TSESTree.Expression,
): boolean {
  if (contextUsesOf(types, operand, 'any').size === 0 && !hasFreshObject(operand)) return false;
  const { receiver } = destinationOf(assertion);
  if (isConstAssertion(receiver) || receiver.type === AST_NODE_TYPES.TSSatisfiesExpression) {
    return true;
  }
  return types.contextualTypeOf(assertion) !== undefined && feedsInference(types, assertion);
}

function keepsFromWidening(
  types: Types,
  assertion: TypeAssertion,
  operand: TSESTree.Expression,
): boolean {
  const actual = types.typeOf(operand);
  const holder = holderOf(assertion);
  // `let value = null` has no fixed type, and `null` is `any` without `strictNullChecks`.
  const widens = isNullishType(actual)
    ? !types.settings.strictNullChecks || (holder !== undefined && !isConstantHolder(holder))
    : isWideningLiteral(types, operand);
  if (!widens || !feedsInference(types, assertion)) return false;
  if (!holder || !isConstantHolder(holder) || actual.kind === 'uniqueSymbol') return true;
  // The constant passes the widening on to whatever stores it, in this file or in another.
  return isVisibleOutside(types.sourceCode, holder) || isReadIntoWideningPlace(types, holder);
}
