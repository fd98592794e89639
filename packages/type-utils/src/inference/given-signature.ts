import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { passedValuesOf } from '../calls/parameters';
import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { primitiveOf } from '../kinds/possible-types';
import { parameterTypeAt } from '../kinds/signatures';
import { type CallWithArguments, isCallWithArguments } from '../syntax/calls';
import { isFunctionNode } from '../syntax/functions';
import { staticKeyOf } from '../syntax/names';
import { isWrittenWith, mentionsTypeParameter } from './constituents';
import { contextUsesOf } from './context-dependence';
import { destinationOf, hasFixedType, picksUnionMember } from './destination';
import { inferringCallOf, suppliesTypeArgument } from './generic-call';
import { earlierOverloadsOf } from './overloads';

/** A function that is written as an expression, and so has a context. */
type Callback = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;

/** The position of a parameter, not counting `this`, or the return type. */
type SignaturePart = number | 'return';

/**
 * The type that a callback's context would give a part of it that had no annotation.
 *
 * @example
 * typeGivenByContext(types, callback, 0)?.text; // 'Row' for `rows.map((row: Row) => row.id)`
 */
export function typeGivenByContext(
  types: Types,
  callback: Callback,
  part: SignaturePart,
): Type | undefined {
  const destination = destinationOf(callback);
  const { receiver, value, carriers } = destination;
  const isUntypedVariable =
    receiver.type === AST_NODE_TYPES.VariableDeclarator && !receiver.id.typeAnnotation;
  if (callback.typeParameters || isUntypedVariable) return undefined;
  const given = partOf(contextOf(types, callback), part);
  if (!given || picksUnionMember(types, destination)) return undefined;
  const isFixed =
    receiver.type === AST_NODE_TYPES.TSSatisfiesExpression ||
    hasFixedType(types, destination) ||
    (isCallWithArguments(receiver) &&
      value === callback &&
      carriers.length === 0 &&
      isFixedPartOfArgument(types, receiver, callback, part));
  return isFixed ? given : undefined;
}

/** A method is no expression to the compiler, so its context is read from its object's. */
function contextOf(types: Types, callback: Callback): Type | undefined {
  const { parent } = callback;
  if (parent.type !== AST_NODE_TYPES.Property) return types.contextualTypeOf(callback);
  if (parent.kind !== 'init') return undefined;
  if (!parent.method) return types.contextualTypeOf(callback);
  const key = staticKeyOf(parent);
  const object = types.contextualTypeOf(parent.parent);
  return key === undefined ? undefined : object?.nonNullable.property(key)?.type;
}

function soleSignatureOf(type: Type | undefined): Signature | undefined {
  const members = type?.unionMembers.filter((member) => primitiveOf(member) === undefined) ?? [];
  const [signature, ...others] = members.flatMap((member) => member.callSignatures);
  return others.length === 0 && signature?.typeParameters.length === 0 ? signature : undefined;
}

function partOf(type: Type | undefined, part: SignaturePart): Type | undefined {
  const signature = soleSignatureOf(type);
  if (!signature) return undefined;
  if (part === 'return') return signature.predicate ? undefined : signature.returnType;
  const rest = signature.hasRestParameter ? signature.parameterTypes.at(-1) : undefined;
  const isInGenericRest = rest && !rest.isArray && !rest.tuple;
  if (isInGenericRest && part >= signature.parameterTypes.length - 1) return rest;
  return parameterTypeAt(signature, part);
}

/** A generic or overloaded call can fix one part of its callback and infer from another. */
function isFixedPartOfArgument(
  types: Types,
  call: CallWithArguments,
  callback: Callback,
  part: SignaturePart,
): boolean {
  const position = passedValuesOf(types, call).find(({ node }) => node === callback)?.position;
  const generic = inferringCallOf(types, call);
  const chosen = generic?.signature ?? types.signatureOf(call);
  if (position === undefined || !chosen) return false;
  const expected = parameterTypeAt(chosen, position);
  const declared = partOf(expected, part);
  // A parameter whose whole type is a type parameter takes its signature from the callback.
  if (!declared || expected?.upperBound !== expected) return false;

  // So does `...args: [...Inputs, Last]`, though each of its positions has a bound.
  const own = generic?.arguments.find(({ node }) => node === callback);
  if (own && own.parameterType !== expected) return false;

  // The first overload that is tried types the parameters for good.
  const agrees = (overload: Signature): boolean =>
    partOf(parameterTypeAt(overload, position), part) === declared;
  if (!earlierOverloadsOf(types, call, callback).every(agrees)) return false;
  if (!generic) return true;

  const others = generic.arguments.filter(({ node }) => node !== callback);
  const returned = soleSignatureOf(expected)?.returnType;
  return generic.signature.typeParameters.every((typeParameter, index) => {
    const mentions = (type: Type | undefined): boolean =>
      type !== undefined && mentionsTypeParameter(type, [typeParameter]);
    const sharers = others.filter(({ parameterType }) => mentions(parameterType));
    // A callback with an untyped parameter is read later, so what it supplies comes later too.
    if (!mentions(declared)) {
      return (
        !mentions(expected) ||
        sharers.every(({ node }) => !isFunctionNode(node) || node.range[0] < callback.range[0])
      );
    }
    return (
      part !== 'return' &&
      !mentions(returned) &&
      sharers.some(
        (sharer) =>
          suppliesTypeArgument(types, sharer, typeParameter) &&
          // Otherwise it may be the annotation that won the inference.
          isWrittenWith(types.typeOf(sharer.node), types.signatureOf(call)?.typeArguments[index]),
      ) &&
      sharers.every(
        ({ node }) => !isFunctionNode(node) && contextUsesOf(types, node, 'present').size === 0,
      )
    );
  });
}
