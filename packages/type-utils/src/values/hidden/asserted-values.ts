import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { isNullishType, isTopType } from '../../kinds/possible-types';
import { isConstAssertion, isTypeAssertion, type TypeAssertion } from '../../syntax/assertions';
import { statedValuesOf } from '../stated-values';
import { alternativesOf, canBeNullish } from '../type-facts';
import { exceeds, type HiddenValue, lineOf, type Tracer } from './hidden-value';

/** An assertion changes no value: what its operand can be, it can be. */
export function hiddenByAssertion(tracer: Tracer, assertion: TypeAssertion): HiddenValue[] {
  const { types } = tracer;
  let operand = assertion.expression;
  // The middle of `node as unknown as Leaf` says nothing about `node`.
  while (isTypeAssertion(operand)) operand = operand.expression;
  const hidden = [...tracer.hiddenIn(operand)];
  if (isConstAssertion(assertion)) return hidden;
  const claimed = types.typeOf(assertion);
  const reason = `only the assertion on ${lineOf(assertion.typeAnnotation)} gives it that type`;
  const dropped = alternativesOf(types.typeOf(operand))
    .filter((type) => isTopType(claimed) || exceeds(type, claimed))
    .map((type) => (isTopType(type) ? types.checker.intrinsic('unknown') : type));
  return [...hidden, ...dropped.map((type) => ({ type, reason }))];
}

export function hiddenByNonNull(tracer: Tracer, node: TSESTree.TSNonNullExpression): HiddenValue[] {
  const { checker } = tracer.types;
  const reason = `only the \`!\` on line ${String(node.loc.end.line)} says that it is there`;
  const dropped = statedValuesOf(tracer.types, node.expression)
    .filter(canBeNullish)
    .flatMap((type) =>
      isNullishType(type) ? type : [checker.intrinsic('null'), checker.intrinsic('undefined')],
    );
  return [...tracer.hiddenIn(node.expression), ...dropped.map((type) => ({ type, reason }))];
}

/** `read<Config>(path)` is an assertion too, if no argument has a say in the type parameter. */
export function hiddenByTypeArgument(
  types: Types,
  call: TSESTree.CallExpression,
  isAwaited: boolean,
): HiddenValue[] {
  const signature = call.typeArguments && types.signatureOf(call)?.declaration?.signature;
  const result = isAwaited ? signature?.returnType.typeArguments[0] : signature?.returnType;
  if (!signature || !result || !signature.typeParameters.includes(result)) return [];
  const isMentioned = signature.parameterTypes.some(({ text }) =>
    text.split(/[^\w$]+/).includes(result.text),
  );
  const reason = `only the type argument on ${lineOf(call)} gives it that type`;
  return isMentioned ? [] : alternativesOf(result).map((type) => ({ type, reason }));
}

export function isAssertion(node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.TSNonNullExpression ||
    (isTypeAssertion(node) && !isConstAssertion(node))
  );
}
