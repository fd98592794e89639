import { AST_NODE_TYPES, TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  isCallWithArguments,
  isHolder,
  isNullishType,
  isTopType,
  possibleTypes,
  type Type,
  type Types,
  variableOf,
} from '@veritype/type-utils/internal';

import { typeAcceptingOperand } from './accepted-operand';

/** Whether a `!` after the expression has nothing to rule out. */
export function isNeverNullish(types: Types, operand: TSESTree.Expression): boolean {
  const alternatives = possibleTypes(types.typeOf(operand));
  if (alternatives.some((each) => isNullishType(each) || isTopType(each))) return false;
  return !mayBeUnassigned(types, operand);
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
  if (!isHandedOver) return undefined;
  if (mayBeUnassigned(types, expression) && !declaresUndefined(types, expression)) return undefined;
  // `unknown` takes anything, and says nothing about whether the value may be missing.
  const isUnknown = types.contextualTypeOf(node)?.kind === 'unknown';
  if (isUnknown && types.typeOf(expression).unionMembers.some(isNullishType)) return undefined;
  return typeAcceptingOperand(types, node, expression);
}

function declaresUndefined(types: Types, name: TSESTree.Node): boolean {
  return types.symbolOf(name)?.type.unionMembers.some(({ kind }) => kind === 'undefined') ?? false;
}

/** Before a `!` the compiler takes a variable to be assigned, and its type does not show the doubt. */
function mayBeUnassigned({ settings, sourceCode }: Types, operand: TSESTree.Node): boolean {
  if (operand.type !== AST_NODE_TYPES.Identifier || !settings.strictNullChecks) return false;
  const variable = variableOf(sourceCode, operand);
  const definition = variable?.defs[0];
  if (!variable || definition?.type !== TSESLint.Scope.DefinitionType.Variable) return false;
  const { node: declarator, parent: declaration } = definition;
  if (declarator.definite || declaration.declare) return false;
  const isLoopVariable = /^For(In|Of)/.test(declaration.parent.type);
  if (declaration.kind !== 'var' && (declarator.init !== null || isLoopVariable)) return false;
  return !variable.references.some(
    (reference) => reference.isWrite() && alwaysRunsBefore(reference.identifier.parent, operand),
  );
}

/** Whether a write is a statement of its own, earlier in a block that holds the read. */
function alwaysRunsBefore(write: TSESTree.Node, read: TSESTree.Node): boolean {
  const statement = write.parent;
  const block = statement?.parent;
  const isStatement =
    statement?.type === AST_NODE_TYPES.ExpressionStatement ||
    statement?.type === AST_NODE_TYPES.VariableDeclaration;
  return (
    isStatement &&
    (block?.type === AST_NODE_TYPES.BlockStatement || block?.type === AST_NODE_TYPES.Program) &&
    statement.range[1] <= read.range[0] &&
    read.range[1] <= block.range[1] &&
    enclosingFunction(write) === enclosingFunction(read)
  );
}
