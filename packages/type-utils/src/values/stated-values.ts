import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { declaredAlternatives, readOf } from './member-reads';
import { alternativesOf, canBeNullish, nullishnessOfAlternatives } from './type-facts';

type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

/** The alternatives that an expression can be if the compiler is believed. */
export function statedValuesOf(types: Types, node: TSESTree.Node): readonly Type[] {
  if (node.type === AST_NODE_TYPES.MemberExpression && isReadBeforeAssignment(node)) {
    // The compiler gives the type that may be written there, which can be narrower.
    return declaredAlternatives(types, readOf(types, node));
  }
  const type = types.typeOf(node);
  const stated = isFlagsEnum(type) ? [types.checker.intrinsic('number')] : alternativesOf(type);
  if (!isLink(node) || !continuesChain(node) || canGiveUndefined(types, node)) return stated;
  return stated.filter(({ kind }) => kind !== 'undefined');
}

/** The type of an expression for a message, without the `undefined` of an earlier short circuit. */
export function statedTypeText(types: Types, node: TSESTree.Node): string {
  const type = types.typeOf(node);
  const isPresent = nullishnessOfAlternatives(statedValuesOf(types, node)) === 'never';
  return (isPresent && type.kind === 'union' ? type.nonNullable : type).text;
}

function isReadBeforeAssignment(node: TSESTree.Node): boolean {
  const { parent } = node;
  return (
    parent?.type === AST_NODE_TYPES.AssignmentExpression &&
    parent.left === node &&
    ['&&=', '||=', '??='].includes(parent.operator)
  );
}

/** An enum of bit flags also holds their combinations, and none of them. */
function isFlagsEnum(type: Type): boolean {
  if (!type.isEnum || type.kind !== 'union' || typeof type.members[0]?.value !== 'number')
    return false;
  return (type.symbol?.declarations ?? []).some((declaration) =>
    declaration
      .children('members')
      .some((member) => /<<|\|/.test(member.child('initializer')?.text ?? '')),
  );
}

function isLink(node: TSESTree.Node): node is Link {
  return (
    node.type === AST_NODE_TYPES.CallExpression || node.type === AST_NODE_TYPES.MemberExpression
  );
}

function headOf(link: Link): TSESTree.Node {
  return link.type === AST_NODE_TYPES.CallExpression ? link.callee : link.object;
}

/** Whether this link comes after a `?.` and before another link, which a short circuit would skip. */
function continuesChain(link: Link): boolean {
  if (!isLink(link.parent) || headOf(link.parent) !== link) return false;
  let at: TSESTree.Node = link;
  while (isLink(at) || at.type === AST_NODE_TYPES.TSNonNullExpression) {
    if (isLink(at) && at.optional) return true;
    at = isLink(at) ? headOf(at) : at.expression;
  }
  return false;
}

/** Whether the link itself can be `undefined`, and not only through an earlier short circuit. */
function canGiveUndefined(types: Types, link: Link): boolean {
  const own =
    link.type === AST_NODE_TYPES.MemberExpression
      ? declaredAlternatives(types, readOf(types, link))
      : resultsOf(types, link);
  return own.some((type) => type.kind !== 'null' && canBeNullish(type));
}

/** The resolved signature of a call in a chain has `undefined` added, so its original is read. */
function resultsOf(types: Types, call: TSESTree.CallExpression): readonly Type[] {
  const resolved = types.signatureOf(call);
  const declaration = resolved?.declaration;
  const callees = alternativesOf(types.typeOf(call.callee).nonNullable);
  const all = callees.flatMap((callee) => callee.callSignatures);
  if (!resolved || all.length === 0) return [types.checker.intrinsic('unknown')];
  const matching =
    callees.length === 1 &&
    all.length > 1 &&
    declaration &&
    all.find((each) => each.declaration?.isSameAs(declaration));
  return (matching ? [matching] : all).flatMap((signature) =>
    instantiatedResults(types, signature, resolved),
  );
}

function instantiatedResults(
  types: Types,
  signature: Signature,
  resolved: Signature,
): readonly Type[] {
  return signature.returnType.unionMembers.flatMap((result) => {
    const index = signature.typeParameters.indexOf(result);
    if (index === -1) return alternativesOf(result);
    return alternativesOf(resolved.typeArguments[index] ?? types.checker.intrinsic('unknown'));
  });
}
