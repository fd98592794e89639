import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import { isGenericMapped, ownTypeArguments } from '../kinds/generics';
import { MAX_CONSTITUENTS } from '../limits';
import { isIdenticalTo } from '../relations/identical';

const known = new WeakMap<Type, readonly Type[]>();

/**
 * The types that a type is written with. A named generic stands for its type arguments.
 *
 * @example
 * constituentsOf(type); // `string` and `Row`, for `Map<string, Row>`
 */
export function constituentsOf(type: Type): readonly Type[] {
  let constituents = known.get(type);
  if (!constituents) {
    constituents = read(type).flatMap((each) => each?.original ?? []);
    known.set(type, constituents);
  }
  return constituents;
}

/**
 * Whether one of the type parameters occurs in the type. A type too large to search may have it.
 *
 * @example
 * const isResultGeneric = mentionsTypeParameter(signature.returnType, signature.typeParameters);
 */
export function mentionsTypeParameter(type: Type, parameters: readonly Type[]): boolean {
  return parameters.length > 0 && (occursIn(type, (each) => parameters.includes(each)) ?? true);
}

/** Whether a type, or one that widens to it, occurs in another. */
export function isWrittenWith(type: Type, wanted: Type | undefined): boolean {
  if (!wanted) return false;
  const isWanted = (each: Type): boolean =>
    each.literalBase === wanted || isIdenticalTo(each, wanted);
  return occursIn(type, isWanted) ?? false;
}

/** Undefined if the type is too large to search. */
function occursIn(type: Type, isWanted: (each: Type) => boolean): boolean | undefined {
  const pending = new Set([type]);
  for (const each of pending) {
    if (isWanted(each)) return true;
    if (pending.size > MAX_CONSTITUENTS) return undefined;
    for (const constituent of constituentsOf(each)) pending.add(constituent);
  }
  return false;
}

function read(type: Type): readonly (Type | undefined)[] {
  switch (type.kind) {
    case 'templateLiteral':
      return type.members;
    case 'keyof':
    case 'stringMapping':
    case 'substitution':
      return [type.operand];
    case 'conditional':
    case 'indexedAccess':
    case 'intersection':
    case 'object':
    case 'union':
      if (!type.alias) return readUnaliased(type);
      return isDeclaredInsideAFunction(type) ? readUnaliased(type) : type.aliasTypeArguments;
    default:
      return [];
  }
}

/** Only there can an alias use type parameters that are not its own. */
function isDeclaredInsideAFunction({ alias }: Type): boolean {
  if (!alias || alias.parent || alias.isBuiltIn) return false;
  return alias.declarations[0]?.parent?.kind === 'Block';
}

function readUnaliased(type: Type): readonly (Type | undefined)[] {
  const { conditional, indexedAccess, tuple } = type;
  if (conditional) return Object.values(conditional);
  if (indexedAccess) return Object.values(indexedAccess);
  if (type.kind !== 'object') return type.members;
  if (tuple) return tuple.elements.map((element) => element.type);
  if (type.hasTrait('Reference')) return ownTypeArguments(type);
  if (type.hasTrait('Interface') || type.symbol?.is('Module') || type.symbol?.is('Enum')) return [];
  if (isGenericMapped(type)) return [type.mapped?.keys, type.mapped?.name, type.mapped?.template];
  return [
    ...type.properties.map((property) => property.type),
    ...type.indexSignatures.map(({ valueType }) => valueType),
    ...[...type.callSignatures, ...type.constructSignatures].flatMap(readSignature),
  ];
}

function readSignature(signature: Signature): (Type | undefined)[] {
  return [
    ...signature.typeParameters.flatMap((each) => [each.declaredConstraint, each.default]),
    signature.thisParameter?.type,
    ...signature.parameterTypes,
    signature.predicate?.type ?? signature.returnType,
  ];
}
