import { isAnyArray, iteratedTypes, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

type Pattern = TSESTree.ArrayPattern | TSESTree.ObjectPattern;

/** A part of a pattern that takes `type`, which is `any`, out of a value of type `holder`. */
export interface AnyPart {
  readonly part: TSESTree.Node;
  readonly holder: Type;
  readonly type: Type;
}

export function isPattern(node: TSESTree.Node): node is Pattern {
  return node.type === AST_NODE_TYPES.ArrayPattern || node.type === AST_NODE_TYPES.ObjectPattern;
}

export function anyPartsOfPattern(types: Types, pattern: Pattern, source: Type): AnyPart[] {
  const holder = source.upperBound.nonNullable;

  function partsAt(part: TSESTree.Node, type: Type | undefined): AnyPart[] {
    if (!type) return [];
    if (type.kind === 'any') return storesUnknown(types, part) ? [] : [{ part, holder, type }];
    const target = withoutDefault(part);
    return isPattern(target) ? anyPartsOfPattern(types, target, type) : [];
  }

  if (pattern.type === AST_NODE_TYPES.ObjectPattern) {
    return pattern.properties.flatMap((property) => {
      if (property.type !== AST_NODE_TYPES.Property) return [];
      const type = propertyTypeOf(types, holder, property);
      // `T['key']` is not `any` just because the constraint of `T` says so.
      const isGeneric = source.upperBound !== source && type?.kind === 'any';
      return isGeneric && types.typeOf(withoutDefault(property.value)).kind !== 'any'
        ? []
        : partsAt(property.value, type);
    });
  }
  const { tuple } = holder;
  const [element] = tuple ? [] : iteratedTypes(holder);
  if (element?.kind === 'any' || isAnyArray(holder)) return partsAt(pattern, element);
  const last = tuple?.elements.at(-1);
  const beyond = last?.kind === 'rest' ? last.type : element;
  return pattern.elements.flatMap((part, index) =>
    part && part.type !== AST_NODE_TYPES.RestElement
      ? partsAt(part, tuple?.elements[index]?.type ?? beyond)
      : [],
  );
}

function propertyTypeOf(types: Types, holder: Type, property: TSESTree.Property): Type | undefined {
  const key = staticKeyOf(property) ?? types.typeOf(property.key).value;
  const named = key === undefined ? undefined : holder.property(String(key));
  return (
    named?.type ??
    holder.indexSignatures.find(({ keyType }) => keyType.kind === 'string')?.valueType
  );
}

function withoutDefault(part: TSESTree.Node): TSESTree.Node {
  return part.type === AST_NODE_TYPES.AssignmentPattern ? part.left : part;
}

function storesUnknown(types: Types, part: TSESTree.Node): boolean {
  const target = withoutDefault(part);
  switch (target.type) {
    case AST_NODE_TYPES.ArrayPattern:
      return target.elements.every((each) => !each || storesUnknown(types, each));
    case AST_NODE_TYPES.ObjectPattern:
      return false;
    case AST_NODE_TYPES.RestElement:
      return iteratedTypes(types.typeOf(target.argument))[0]?.kind === 'unknown';
    default:
      return types.typeOf(target).kind === 'unknown';
  }
}
