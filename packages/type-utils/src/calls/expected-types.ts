import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes, primitiveOf } from '../kinds/possible-types';
import { isGlobal, staticKeyOf } from '../syntax/names';

/**
 * The types that a value's place expects. Unlike `contextualTypeOf`, it knows object methods.
 *
 * @example
 * const isCallback = expectedTypesOf(types, node).flatMap(possibleCallSignatures).length > 0;
 */
export function expectedTypesOf(types: Types, node: TSESTree.Expression): Type[] {
  const { parent } = node;
  if (parent.type === AST_NODE_TYPES.MethodDefinition) return [];
  if (parent.type !== AST_NODE_TYPES.Property || !parent.method) {
    const expected = types.contextualTypeOf(node);
    return expected ? [expected] : [];
  }
  const owner = types.contextualTypeOf(parent.parent);
  return (owner ? possibleTypes(owner) : [])
    .filter((each) => !primitiveOf(each))
    .flatMap(
      (each) =>
        propertyDeclaredBy(types, each, parent)?.type ??
        each.indexSignatures.find(({ keyType }) => keyType.kind === 'string')?.valueType ??
        [],
    );
}

/**
 * The property of a type that has the same key as a member, be that a name or `[Symbol.name]`.
 *
 * @example
 * const inherited = propertyDeclaredBy(types, type, method);
 */
export function propertyDeclaredBy(
  { sourceCode }: Types,
  type: Type,
  member: Exclude<Parameters<typeof staticKeyOf>[0], TSESTree.MemberExpression>,
): TypeSymbol | undefined {
  const { key } = member;
  const isWellKnown =
    key.type === AST_NODE_TYPES.MemberExpression && isGlobal(sourceCode, key.object, 'Symbol');
  const name = staticKeyOf(isWellKnown ? key : member);
  if (name === undefined) return undefined;
  return isWellKnown ? type.wellKnownProperty(name) : type.property(name);
}

/**
 * The types that a class's base class and interfaces give to one of its members.
 *
 * @example
 * const isOverride = inheritedTypesOf(types, method).length > 0;
 */
export function inheritedTypesOf(
  types: Types,
  member: TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
): Type[] {
  const { superClass, implements: interfaces } = member.parent.parent;
  const bases = member.static
    ? [superClass ?? []].flat().map((each) => types.typeOf(each))
    : [
        ...((superClass && types.typeOf(member.parent.parent).symbol?.namedType.baseTypes) ?? []),
        ...interfaces.map((each) => types.typeOf(each)),
      ];
  return bases.flatMap((base) => propertyDeclaredBy(types, base, member)?.type ?? []);
}
