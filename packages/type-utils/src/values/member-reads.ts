import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isNullishType, primitiveOf } from '../kinds/possible-types';
import { staticKeyOf } from '../syntax/names';
import { alternativesOf, isOpaque } from './type-facts';

/** What reading a member gives by the declarations alone, before any narrowing. */
export interface MemberRead {
  readonly properties: TypeSymbol[];
  /** The value types of the index signatures that answer for keys with no property. */
  readonly indexed: Type[];
  /** Whether some object or key is too vague to look anything up. */
  isVague: boolean;
}

/** A key that is known by name, or else only by its type. */
export type Key = string | Type;

export function keysOf(types: Types, node: TSESTree.MemberExpression | TSESTree.Property): Key[] {
  const name = staticKeyOf(node);
  if (name !== undefined) return [name];
  const key = node.type === AST_NODE_TYPES.Property ? node.key : node.property;
  return alternativesOf(types.typeOf(key)).map((each) =>
    each.value === undefined ? each : String(each.value),
  );
}

export function readMember(objects: readonly Type[], keys: readonly Key[]): MemberRead {
  const read: MemberRead = { properties: [], indexed: [], isVague: false };
  for (const object of objects) {
    if (isNullishType(object)) continue;
    for (const key of keys) {
      const property = isOpaque(object) ? undefined : propertyOf(object.apparent, key);
      const indexed = property || isOpaque(object) ? [] : indexedTypesOf(object.apparent, key);
      if (property) read.properties.push(property);
      else if (indexed.length > 0) read.indexed.push(...indexed);
      else read.isVague = true;
    }
  }
  return read;
}

export function readOf(
  types: Types,
  member: TSESTree.MemberExpression,
  objects: readonly Type[] = alternativesOf(types.typeOf(member.object)),
): MemberRead {
  if (member.property.type !== AST_NODE_TYPES.PrivateIdentifier) {
    return readMember(objects, keysOf(types, member));
  }
  const symbol = types.symbolOf(member);
  return { properties: symbol ? [symbol] : [], indexed: [], isVague: !symbol };
}

/** The alternatives that a read is declared to give. */
export function declaredAlternatives(types: Types, read: MemberRead): Type[] {
  const { checker, settings } = types;
  const isChecked = read.indexed.length > 0 && settings.noUncheckedIndexedAccess;
  return [
    ...[...read.properties.map(({ type }) => type), ...read.indexed].flatMap((t) =>
      alternativesOf(t),
    ),
    ...(isChecked ? [checker.intrinsic('undefined')] : []),
    ...(read.isVague ? [checker.intrinsic('unknown')] : []),
  ];
}

function propertyOf(object: Type, key: Key): TypeSymbol | undefined {
  if (typeof key === 'string') return object.property(key);
  const name = key.kind === 'uniqueSymbol' ? key.symbol?.name : undefined;
  return name === undefined ? undefined : object.wellKnownProperty(name);
}

function indexedTypesOf(object: Type, key: Key): Type[] {
  const signatures = object.indexSignatures;
  if (signatures.length === 0) return object.mapped ? [object.mapped.template] : [];
  const isNumeric =
    typeof key === 'string' ? String(Number(key)) === key : primitiveOf(key) === 'number';
  const numeric = isNumeric && signatures.find(({ keyType }) => keyType.kind === 'number');
  return (numeric ? [numeric] : signatures).map(({ valueType }) => valueType);
}
