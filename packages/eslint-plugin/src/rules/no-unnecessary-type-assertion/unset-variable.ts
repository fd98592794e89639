import { isNullishType, possibleTypes, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, enclosingFunction, variableOf } from '@veritype/type-utils/syntax';

/**
 * Whether a variable may hold no value although its type before a `!` does not say so. There the
 * compiler takes it to be assigned, and strips `null` and `undefined` if it has no fixed type.
 */
export function mayBeUnset(types: Types, operand: TSESTree.Node): boolean {
  if (operand.type !== AST_NODE_TYPES.Identifier || !types.settings.strictNullChecks) return false;
  const variable = variableOf(types.sourceCode, operand);
  const definition = variable?.defs[0];
  if (!variable || definition?.type !== DefinitionType.Variable) return false;
  const { node: declarator, parent: declaration } = definition;
  if (declarator.definite || declaration.declare) return false;

  const { id, init } = declarator;
  // A function that is called on the spot can read the variable that it initialises.
  if (init && init.range[0] <= operand.range[0] && operand.range[1] <= init.range[1]) return true;
  const isLoopVariable = /^For(In|Of)/.test(declaration.parent.type);
  const isEvolving =
    !id.typeAnnotation && !isLoopVariable && (!init || isNullishType(types.typeOf(init)));
  const writes = variable.references.filter(
    (reference) => reference.isWrite() && !(isEvolving && reference.init),
  );
  const mayBeNullish = (node: TSESTree.Node | null | undefined): boolean =>
    !node || possibleTypes(types.typeOf(node)).some(isNullishType);

  if (isEvolving) {
    if (writes.some(({ writeExpr }) => mayBeNullish(writeExpr))) return true;
  } else {
    if (declaration.kind !== 'var' && (init || isLoopVariable)) return false;
    const { unionMembers } = types.typeOf(definition.name);
    if (unionMembers.some(({ kind }) => kind === 'undefined')) return false;
  }
  return !writes.some(({ identifier }) => alwaysRunsBefore(identifier.parent, operand));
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
    (write.type === AST_NODE_TYPES.VariableDeclarator ||
      enclosingFunction(write) === enclosingFunction(read))
  );
}
