import { possibleTypes, primitiveOf, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

type NamedMember = TSESTree.TSMethodSignature | TSESTree.TSPropertySignature;
export type Member = NamedMember | TSESTree.TSIndexSignature;

/** The name of one property, a unique symbol, or a type that stands for many keys. */
type Key = Type | string;

/**
 * The members of an inline type, at any depth, that a pattern leaves out. The overloads of a method,
 * or a getter and its setter, come as one group.
 */
export function unusedMembers(
  types: Types,
  pattern: TSESTree.Node,
  type: TSESTree.Node,
): Member[][] {
  switch (pattern.type) {
    case AST_NODE_TYPES.AssignmentPattern:
      return unusedMembers(types, pattern.left, type);
    case AST_NODE_TYPES.RestElement:
      return unusedMembers(types, pattern.argument, type);
    case AST_NODE_TYPES.ArrayPattern:
      return elementsOf(type).flatMap((element, index) => {
        const inner = pattern.elements[index];
        return inner && inner.type !== AST_NODE_TYPES.RestElement
          ? unusedMembers(types, inner, element)
          : [];
      });
    case AST_NODE_TYPES.ObjectPattern: {
      const { properties } = pattern;
      if (!properties.every((each) => each.type === AST_NODE_TYPES.Property)) return [];
      if (type.type === AST_NODE_TYPES.TSTypeLiteral) return unusedIn(types, properties, type);
      return elementsOf(type).flatMap((element, index) => {
        const [only, other] = properties.filter((each) => staticKeyOf(each) === String(index));
        return only && !other ? unusedMembers(types, only.value, element) : [];
      });
    }
    default:
      return [];
  }
}

/** The elements of a tuple type that have a fixed position. */
function elementsOf(type: TSESTree.Node): TSESTree.Node[] {
  const isReadonly = type.type === AST_NODE_TYPES.TSTypeOperator && type.operator === 'readonly';
  const tuple = isReadonly ? type.typeAnnotation : type;
  if (tuple?.type !== AST_NODE_TYPES.TSTupleType) return [];
  const rest = tuple.elementTypes.findIndex((each) => each.type === AST_NODE_TYPES.TSRestType);
  return tuple.elementTypes.slice(0, rest < 0 ? undefined : rest).map((each) => {
    if (each.type === AST_NODE_TYPES.TSNamedTupleMember) return each.elementType;
    return each.type === AST_NODE_TYPES.TSOptionalType ? each.typeAnnotation : each;
  });
}

function unusedIn(
  types: Types,
  properties: readonly TSESTree.Property[],
  { members }: TSESTree.TSTypeLiteral,
): Member[][] {
  const named = new Map<Key, NamedMember[]>();
  for (const member of members) {
    if (!('key' in member)) continue;
    const [key, other] = keysOf(types, member);
    if (key === undefined || other !== undefined || !isSingle(key)) continue;
    named.set(key, [...(named.get(key) ?? []), member]);
  }
  const signatures = members.filter((each) => each.type === AST_NODE_TYPES.TSIndexSignature);

  const takers = new Map<Member, TSESTree.Property[]>();
  let hasOpenKey = false;
  for (const property of properties) {
    for (const key of keysOf(types, property)) {
      hasOpenKey ||= !isSingle(key);
      for (const member of named.get(key) ?? signaturesFor(types, signatures, key)) {
        takers.set(member, [...(takers.get(member) ?? []), property]);
      }
    }
  }

  // `{ [name]: value }` can take any of the named members.
  const groups = [...(hasOpenKey ? [] : named.values()), ...signatures.map((each) => [each])];
  return groups.flatMap((group: Member[]) => {
    const [member] = group;
    const [only, other] = (member && takers.get(member)) ?? [];
    if (!only) return [group];
    const type = member && 'typeAnnotation' in member && member.typeAnnotation?.typeAnnotation;
    return type && !other ? unusedMembers(types, only.value, type) : [];
  });
}

function keysOf(types: Types, node: NamedMember | TSESTree.Property): Key[] {
  const written = staticKeyOf(node);
  if (written !== undefined) return [written];
  return possibleTypes(types.typeOf(node.key)).map((each) =>
    each.value === undefined ? each : String(each.value),
  );
}

function isSingle(key: Key): boolean {
  return typeof key === 'string' || key.kind === 'uniqueSymbol';
}

/** The index signatures that a key can be read through. A `string` one is the last resort. */
function signaturesFor(
  types: Types,
  signatures: readonly TSESTree.TSIndexSignature[],
  key: Key,
): readonly TSESTree.TSIndexSignature[] {
  const keyTypesOf = ({ parameters: [parameter] }: TSESTree.TSIndexSignature): readonly Type[] =>
    parameter?.type === AST_NODE_TYPES.Identifier && parameter.typeAnnotation
      ? types.typeOf(parameter.typeAnnotation).unionMembers
      : [];
  const fitting = signatures.filter((each) => keyTypesOf(each).some((type) => admits(type, key)));
  const special = fitting.filter((each) => keyTypesOf(each).every(({ kind }) => kind !== 'string'));
  const isSurelySpecial =
    typeof key === 'string' &&
    special.some((each) => keyTypesOf(each).some(({ kind }) => kind === 'number'));
  return isSurelySpecial ? special : fitting;
}

function admits(keyType: Type, key: Key): boolean {
  const wanted = primitiveOf(keyType);
  if (typeof key !== 'string') {
    const given = primitiveOf(key);
    return given === undefined || (given === 'symbol') === (wanted === 'symbol');
  }
  if (wanted === 'number') return String(Number(key)) === key;
  const { texts } = keyType;
  return wanted === 'string' && key.startsWith(texts[0] ?? '') && key.endsWith(texts.at(-1) ?? '');
}
