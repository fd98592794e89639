import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { parameterTypesMetBy, passedValuesOf } from '../calls/parameters';
import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { ownTypeArguments } from '../kinds/generics';
import { isNullishType } from '../kinds/possible-types';
import { MAX_INFERENCE_DEPTH } from '../limits';
import type { CallWithArguments } from '../syntax/calls';
import { isFunctionNode } from '../syntax/functions';
import { mentionsTypeParameter } from './constituents';

/**
 * An argument, and its parameter's type in terms of the type parameters.
 *
 * @example
 * const isBare = ({ parameterType }: GenericArgument) => parameterType.kind === 'typeParameter';
 */
export interface GenericArgument {
  readonly node: TSESTree.CallExpressionArgument;
  readonly parameterType: Type;
}

export interface GenericCall {
  /** The overload that is called, before its type parameters are filled in. */
  readonly signature: Signature;
  readonly arguments: readonly GenericArgument[];
}

/**
 * A call as its generic signature sees it; undefined if the signature has no type parameters.
 *
 * @example
 * genericCallOf(types, call)?.arguments[0]?.parameterType.text; // 'T[]' for `first(rows)`
 */
export function genericCallOf(types: Types, call: CallWithArguments): GenericCall | undefined {
  const signature = types.signatureOf(call)?.generic;
  if (!signature || signature.typeParameters.length === 0) return undefined;
  const rest = signature.hasRestParameter ? signature.parameterTypes.at(-1) : undefined;
  const restStart = rest && !rest.isArray ? signature.parameterTypes.length - 1 : Infinity;
  const passed = passedValuesOf(types, call).flatMap((value) =>
    // All the remaining arguments make up the `A` of `...args: A`.
    (rest && value.position >= restStart ? [rest] : parameterTypesMetBy(signature, value)).map(
      (parameterType) => ({ node: value.node, parameterType }),
    ),
  );
  return { signature, arguments: passed };
}

/** The same, for a call that leaves its type arguments to inference. */
export function inferringCallOf(types: Types, call: CallWithArguments): GenericCall | undefined {
  return call.typeArguments ? undefined : genericCallOf(types, call);
}

/** Whether the function leaves the type of a parameter to its context. */
export function hasUntypedParameter(node: TSESTree.Node): boolean {
  return (
    isFunctionNode(node) &&
    node.params.some((parameter) => {
      const name = parameter.type === AST_NODE_TYPES.AssignmentPattern ? parameter.left : parameter;
      return !('typeAnnotation' in name && name.typeAnnotation);
    })
  );
}

/** Whether an argument is sure to give the compiler a candidate for a type parameter. */
export function suppliesTypeArgument(
  types: Types,
  { node, parameterType }: GenericArgument,
  typeParameter: Type,
): boolean {
  const takesContext = hasUntypedParameter(node);

  function supplies(target: Type, source: Type, depth: number): boolean {
    if (target === typeParameter) return source.kind !== 'never';
    if (depth > MAX_INFERENCE_DEPTH || !mentionsTypeParameter(target, [typeParameter]))
      return false;
    const within = (a: Type | undefined, b: Type | undefined): boolean =>
      a !== undefined && b !== undefined && supplies(a, b, depth + 1);
    const pairs = (a: readonly Type[], b: readonly Type[]): boolean =>
      a.some((each, index) => within(each, b[index]));

    if (target.alias && target.alias === source.alias && !takesContext) {
      return pairs(target.aliasTypeArguments, source.aliasTypeArguments);
    }
    if (target.kind === 'union' || target.kind === 'intersection') {
      const unmatched = source.unionMembers.filter(
        (each) =>
          !isNullishType(each) &&
          !target.members.includes(each.literalBase) &&
          !target.members.includes(each.regular),
      );
      return target.members.some((member) => unmatched.some((each) => within(member, each)));
    }
    if (target.kind !== 'object') return false;
    if (source.kind === 'union') return source.members.some((each) => within(target, each));
    if (target.hasTrait('Reference')) {
      if (target.target === source.target && !target.tuple) {
        return pairs(ownTypeArguments(target), ownTypeArguments(source));
      }
      if (source.isArray) return source.typeArguments[0]?.kind !== 'never';
      const required = target.properties.find((property) => !property.is('Optional'));
      const given = source.upperBound.apparent.properties;
      if (required) return given.some(({ name }) => name === required.name);
    }
    if (target.mapped ?? target.indexSignatures[0]) {
      return source.indexSignatures.length > 0 || source.properties.length > 0;
    }
    const calls = target.callSignatures.length > 0;
    const [expected] = calls ? target.callSignatures : target.constructSignatures;
    const given = (calls ? source.callSignatures : source.constructSignatures).at(-1);
    if (expected && given) {
      const inputs = expected.parameterTypes;
      const isInput = inputs.some((input) => mentionsTypeParameter(input, [typeParameter]));
      // The type parameter is fixed before the callback is read, or is handed on to a generic one.
      if (isInput && (takesContext || given.typeParameters.length > 0)) return false;
      const outputOf = ({ predicate, returnType }: Signature): Type =>
        predicate?.type ?? returnType;
      const givenInputs = given.parameterTypes;
      return within(outputOf(expected), outputOf(given)) || pairs(inputs, givenInputs);
    }
    return target.properties.some(({ name, type }) => within(type, source.property(name)?.type));
  }

  if (node.type === AST_NODE_TYPES.SpreadElement) return parameterType === typeParameter;
  return supplies(parameterType, types.typeOf(node), 0);
}
