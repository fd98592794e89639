import {
  maximumArgumentCount,
  minimumArgumentCount,
  parameterTypeAt,
  parameterTypesMetBy,
  type PassedValue,
  passedValuesOf,
  possibleCallSignatures,
  possibleTypes,
  primitiveOf,
  type Signature,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type CallWithArguments, isFunctionNode } from '@veritype/type-utils/syntax';

/**
 * The signature that a call resolves to, then the other overloads that would take its arguments.
 * The compiler picks the first that fits, so a later one can still tell what the callee supports.
 * Nothing is inferred for those: a generic parameter fits unless it plainly cannot.
 */
export function overloadsFitting(types: Types, call: CallWithArguments): Signature[] {
  const resolved = types.signatureOf(call);
  if (!resolved) return [];
  const isTagged = call.type === AST_NODE_TYPES.TaggedTemplateExpression;
  const callee = types.typeOf(isTagged ? call.tag : call.callee).upperBound.nonNullable;
  const overloads =
    call.type === AST_NODE_TYPES.NewExpression ? callee.constructSignatures : callee.callSignatures;
  if (overloads.length < 2) return [resolved];

  const values = passedValuesOf(types, call);
  const others = overloads.filter(
    (overload) =>
      overload !== resolved &&
      overload !== resolved.generic &&
      takesEnough(overload, values) &&
      values.every((value) => takesValue(types, overload, value, resolved)),
  );
  return [resolved, ...others];
}

function takesEnough(overload: Signature, values: readonly PassedValue[]): boolean {
  const last = values.at(-1);
  return last?.canShift === true || minimumArgumentCount(overload) <= (last?.position ?? -1) + 1;
}

function takesValue(
  types: Types,
  overload: Signature,
  value: PassedValue,
  resolved: Signature,
): boolean {
  const expected = parameterTypesMetBy(overload, value);
  if (expected.length === 0) return value.canShift;
  const isGeneric = overload.typeParameters.length > 0;
  const given = value.spreadType ?? types.typeOf(value.node);
  return expected.some(({ upperBound }) => {
    if (given.isAssignableTo(upperBound)) return true;
    if (possibleTypes(upperBound).every(primitiveOf)) return false;
    if (possibleTypes(given).every(primitiveOf)) return false;
    const [callback] = possibleCallSignatures(given);
    if (!callback)
      return (
        isGeneric && possibleTypes(upperBound).some((wanted) => hasPropertiesOf(wanted, given))
      );
    return possibleCallSignatures(upperBound).some(
      (wanted) =>
        minimumArgumentCount(callback) <= maximumArgumentCount(wanted) &&
        (isGeneric ||
          (takesResult(wanted, callback) &&
            (hasInferredParameters(value.node) ||
              saysNothingOfResult(resolved, value) ||
              suppliesParameters(wanted, callback)))),
    );
  });
}

/** Goes by names alone, as the types of a generic's properties are yet to be inferred. */
function hasPropertiesOf(wanted: Type, given: Type): boolean {
  return wanted.properties.every(
    (each) => each.is('Optional') || each.name.startsWith('__@') || given.property(each.name),
  );
}

/** One alternative is enough: a callee that takes a promise copes with getting none. */
function takesResult({ returnType: wanted }: Signature, { returnType }: Signature): boolean {
  return (
    wanted.kind === 'void' || possibleTypes(returnType).some((each) => each.isAssignableTo(wanted))
  );
}

/** Such parameters got their types from the overload that was picked, and would adapt to another. */
function hasInferredParameters(node: TSESTree.Node): boolean {
  return (
    isFunctionNode(node) &&
    node.params.some((parameter) => !('typeAnnotation' in parameter && parameter.typeAnnotation))
  );
}

/** `addEventListener` gives a known event its type in an overload whose listener returns `any`. */
function saysNothingOfResult(resolved: Signature, value: PassedValue): boolean {
  return parameterTypesMetBy(resolved, value)
    .flatMap(possibleCallSignatures)
    .some(({ returnType }) => returnType.kind === 'any');
}

function suppliesParameters(wanted: Signature, callback: Signature): boolean {
  return callback.parameterTypes.every((_, position) => {
    const taken = parameterTypeAt(callback, position);
    return !taken || parameterTypeAt(wanted, position)?.isAssignableTo(taken) !== false;
  });
}
