import {
  contextUsesOf,
  earlierOverloadsOf,
  type GenericArgument,
  genericCallOf,
  isIdenticalTo,
  isWideningLiteral,
  mentionsTypeParameter,
  parameterTypeAt,
  passedValuesOf,
  type Signature,
  type Type,
  type Types,
  widensTo,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type CallWithArguments, outermostWrapper } from '@veritype/type-utils/syntax';

/** Whether a call means the same without its last type argument, which equals the default. */
export function resolvesTheSameWithout(
  types: Types,
  call: CallWithArguments,
  last: TSESTree.TypeNode,
): boolean {
  const remaining = (call.typeArguments?.params.length ?? 1) - 1;
  const opensOverload = earlierOverloadsOf(types, call).some((overload) => {
    if (refusesAnArgument(types, overload, call)) return false;
    const { typeParameters } = overload;
    const required = typeParameters.filter((each) => !each.default).length;
    return remaining === 0 || (required <= remaining && remaining === typeParameters.length);
  });
  if (opensOverload) return false;
  if (remaining > 0) return true;

  // With no type argument left, each is inferred, and is its default only for want of a candidate.
  const generic = genericCallOf(types, call);
  if (!generic) return false;
  const { typeParameters, returnType } = generic.signature;
  const isDiscarded = outermostWrapper(call).parent?.type === AST_NODE_TYPES.ExpressionStatement;

  function infers({ node, parameterType }: GenericArgument, parameter: Type): boolean {
    const isBare = parameterType.unionMembers.every(
      (member) => member === parameter || member.kind === 'undefined',
    );
    if (parameter !== typeParameters[0] || !isBare) return false;
    if (node.type === AST_NODE_TYPES.SpreadElement) return false;
    if (contextUsesOf(types, node, 'any').size > 0) return false;
    const keepsLiteral =
      parameter.declaredConstraint !== undefined || returnType.unionMembers.includes(parameter);
    if (isWideningLiteral(types, node) && keepsLiteral && !isDiscarded) return false;
    return widensTo(types, node, types.typeOf(last));
  }

  function isLeftAloneByContext(): boolean {
    const expected = types.contextualTypeOf(call);
    return !expected || isIdenticalTo(expected, types.typeOf(call));
  }

  return typeParameters.every((parameter) => {
    const sources = generic.arguments.filter(({ parameterType }) =>
      mentionsTypeParameter(parameterType, [parameter]),
    );
    if (!sources.every((source) => infers(source, parameter))) return false;
    return !mentionsTypeParameter(returnType, [parameter]) || isLeftAloneByContext();
  });
}

/** Only an argument whose type is the same in any place can rule an overload out. */
function refusesAnArgument(types: Types, overload: Signature, call: CallWithArguments): boolean {
  return passedValuesOf(types, call).some(({ node, position, spreadType, canShift }) => {
    const expected = parameterTypeAt(overload, position);
    if (!expected || spreadType || canShift) return false;
    return (
      !mentionsTypeParameter(expected, overload.typeParameters) &&
      contextUsesOf(types, node, 'any').size === 0 &&
      !types.typeOf(node).isAssignableTo(expected)
    );
  });
}
