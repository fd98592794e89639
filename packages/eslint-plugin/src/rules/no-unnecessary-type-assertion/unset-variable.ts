import { isNullishType, mayBeUnassigned, possibleTypes, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, variableOf } from '@veritype/type-utils/syntax';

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
  if (!isEvolving) {
    const { unionMembers } = types.typeOf(definition.name);
    const admitsUndefined = unionMembers.some(({ kind }) => kind === 'undefined');
    return !admitsUndefined && mayBeUnassigned(types.sourceCode, operand);
  }
  const isSetToNullish = variable.references.some(
    (each) =>
      each.isWrite() &&
      !each.init &&
      (!each.writeExpr || possibleTypes(types.typeOf(each.writeExpr)).some(isNullishType)),
  );
  return isSetToNullish || mayBeUnassigned(types.sourceCode, operand, { ignoresInitializer: true });
}
