import {
  anyFlowsInto,
  constraintMetBy,
  findAnyFlow,
  isAnyArray,
  isTopType,
  ownTypeArguments,
  parameterTypesMetBy,
  type PassedValue,
  possibleCallSignatures,
  primitiveOf,
  reallyHoldsAny,
  type Signature,
  type Type,
  type Types,
} from '@veritype/type-utils';
import type { TSESTree } from '@veritype/type-utils/eslint';

export function passesAnyTo(
  types: Types,
  { node, spreadType }: PassedValue,
  parameter: Type,
): boolean {
  return spreadType
    ? anyFlowsInto(spreadType, parameter)
    : findAnyFlow(types, node, parameter) !== undefined;
}

/**
 * The constraint that a value slips past, as text. Inference makes the type parameter `any` too,
 * so the resolved parameter no longer shows it.
 */
export function bypassedConstraint(
  types: Types,
  signature: Signature,
  passed: PassedValue,
  callee: TSESTree.Node,
): string | undefined {
  const constraint =
    constraintOnValue(types, signature, passed) ?? constraintOnElements(types, signature, passed);
  if (constraint === undefined) return undefined;
  // `any` resolves to the first generic overload, although a later one may take anything.
  const takesAnything = (overload: Signature): boolean =>
    parameterTypesMetBy(overload, passed).some(({ upperBound }) => isTopType(upperBound));
  return possibleCallSignatures(types.typeOf(callee)).some(takesAnything) ? undefined : constraint;
}

function constraintOnValue(
  types: Types,
  signature: Signature,
  passed: PassedValue,
): string | undefined {
  const constraint = constraintMetBy(signature, passed, 'value');
  if (!constraint || !passesAnyTo(types, passed, constraint)) return undefined;
  const type = passed.spreadType ?? types.typeOf(passed.node);
  return type.kind === 'any' || holdsOnlyPrimitives(constraint) ? constraint.text : undefined;
}

/** Anything deeper, as in `T extends Set<U>`, may mention a type parameter that takes `any`. */
function holdsOnlyPrimitives(constraint: Type): boolean {
  return constraint.unionMembers
    .flatMap(ownTypeArguments)
    .every((argument) => argument.unionMembers.every((each) => primitiveOf(each)));
}

function constraintOnElements(
  types: Types,
  signature: Signature,
  passed: PassedValue,
): string | undefined {
  const { node, spreadType } = passed;
  if (spreadType || !isAnyArray(types.typeOf(node)) || !reallyHoldsAny(types, node))
    return undefined;
  const constraint = constraintMetBy(signature, passed, 'element');
  return constraint && !isTopType(constraint) ? `Array<${constraint.text}>` : undefined;
}
