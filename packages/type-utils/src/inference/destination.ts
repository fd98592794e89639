import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { primitiveOf } from '../kinds/possible-types';
import { isThenable } from '../kinds/promises';
import { isConstAssertion } from '../syntax/assertions';
import { type CallWithArguments, isCallWithArguments } from '../syntax/calls';
import { enclosingFunction, isFunctionNode } from '../syntax/functions';
import { resultsOf } from '../syntax/results';
import { mentionsTypeParameter } from './constituents';
import { hasUntypedParameter, inferringCallOf } from './generic-call';
import { choosesOverload } from './overloads';

/** Where the value of an expression ends up. */
export interface Destination {
  /** The whole that it is a part or a result of, such as the argument or the initializer. */
  readonly value: TSESTree.Node;
  /** What receives that whole: a call, a declarator, an assignment, a function that returns it. */
  readonly receiver: TSESTree.Node;
  /** The object literals, array literals and callbacks that carry it there. */
  readonly carriers: readonly TSESTree.Expression[];
}

/**
 * Where the value of an expression ends up, through the literals and callbacks that carry it.
 *
 * @example
 * destinationOf(node).receiver; // the call, for `id` in `save({ id })`
 */
export function destinationOf(node: TSESTree.Node): Destination {
  const carriers: TSESTree.Expression[] = [];
  let value = node;
  for (let parent = value.parent; parent; parent = value.parent) {
    const returner = functionReturning(value);
    if (returner) {
      const isInferred =
        returner.type !== AST_NODE_TYPES.FunctionDeclaration && !returner.returnType;
      if (!isInferred) return { value, receiver: returner, carriers };
      carriers.push((value = returner));
    } else if (parent.type === AST_NODE_TYPES.ArrayExpression) {
      carriers.push((value = parent));
    } else if (
      parent.parent?.type === AST_NODE_TYPES.ObjectExpression &&
      (parent.type !== AST_NODE_TYPES.Property || parent.value === value)
    ) {
      carriers.push((value = parent.parent));
    } else if (resultsOf(parent).includes(value)) {
      value = parent;
    } else break;
  }
  return { value, receiver: value.parent ?? value, carriers };
}

/**
 * Whether the type of an expression goes on to shape another type: that of a variable or a function
 * without an annotation, a type argument, the choice of an overload or of a union's member.
 * Otherwise it is only checked against a type that is already fixed, or is not used at all.
 *
 * @example
 * // True for `shape` in `const copy = shape` and in `identity(shape)`; false in `draw(shape)`.
 * if (feedsInference(types, assertion)) return;
 */
export function feedsInference(types: Types, node: TSESTree.Node): boolean {
  const destination = destinationOf(node);
  return !hasFixedType(types, destination) || picksUnionMember(types, destination);
}

/** Whether the receiver expects the same type, whatever it is given. */
export function hasFixedType(types: Types, { value, receiver }: Destination): boolean {
  if (isCallWithArguments(receiver)) return isFixedArgument(types, receiver, value);
  if (isFunctionNode(receiver)) return receiver.returnType !== undefined;
  switch (receiver.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return receiver.id.typeAnnotation !== undefined;
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.PropertyDefinition:
      return receiver.value === value && receiver.typeAnnotation !== undefined;
    case AST_NODE_TYPES.AssignmentPattern:
      return receiver.right === value && receiver.left.typeAnnotation !== undefined;
    case AST_NODE_TYPES.AssignmentExpression:
      return (
        receiver.right === value &&
        !receiver.left.type.endsWith('Pattern') &&
        types.contextualTypeOf(receiver.right) !== undefined &&
        !feedsInference(types, receiver)
      );
    case AST_NODE_TYPES.JSXExpressionContainer:
      return isFixedAttribute(types, receiver.parent);
    case AST_NODE_TYPES.TemplateLiteral:
      return (
        receiver.parent.type === AST_NODE_TYPES.TaggedTemplateExpression &&
        isFixedArgument(types, receiver.parent, value)
      );
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      return !isConstAssertion(receiver);
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.ThrowStatement:
      return true;
    default:
      return false;
  }
}

/** Whether a literal that carries the value must match one of several object types as a whole. */
export function picksUnionMember(types: Types, { carriers }: Destination): boolean {
  return carriers.some((carrier) => {
    const candidates = types
      .contextualTypeOf(carrier)
      ?.unionMembers.filter((member) => primitiveOf(member) === undefined);
    return (
      candidates !== undefined &&
      candidates.length > 1 &&
      candidates.filter((member) => !isThenable(member)).length > 1
    );
  });
}

function functionReturning(value: TSESTree.Node): ReturnType<typeof enclosingFunction> {
  const { parent } = value;
  if (parent?.type === AST_NODE_TYPES.ReturnStatement) return enclosingFunction(parent);
  return parent?.type === AST_NODE_TYPES.ArrowFunctionExpression && parent.body === value
    ? parent
    : undefined;
}

function isFixedArgument(types: Types, call: CallWithArguments, value: TSESTree.Node): boolean {
  const callee = 'tag' in call ? call.tag : call.callee;
  if (callee === value || hasUntypedParameter(callee)) return false;
  if (value.type === AST_NODE_TYPES.SpreadElement) return false;
  const generic = inferringCallOf(types, call);
  const infers = generic?.arguments.some(
    ({ node, parameterType }) =>
      node === value && mentionsTypeParameter(parameterType, generic.signature.typeParameters),
  );
  return !infers && !choosesOverload(types, call, value);
}

function isFixedAttribute(types: Types, attribute: TSESTree.Node): boolean {
  if (attribute.type !== AST_NODE_TYPES.JSXAttribute) return false;
  const element = attribute.parent;
  const signature = types.signatureOf(element);
  const isGeneric = (signature?.generic?.typeParameters.length ?? 0) > 0;
  return (
    signature !== undefined &&
    (!isGeneric || element.typeArguments !== undefined) &&
    signature.parameterTypes[0]?.kind !== 'union' &&
    types.typeOf(element.name).callSignatures.length <= 1
  );
}
