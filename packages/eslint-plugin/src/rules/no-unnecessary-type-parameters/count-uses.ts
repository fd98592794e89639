import {
  constituentsOf,
  isMutableArray,
  mentionsTypeParameter,
  type Type,
} from '@veritype/type-utils';

const MANY = 2;

/**
 * How often a type that is handed out uses a type parameter, counted up to two. A named generic or
 * a mutable array can take a value in and give it back, so it counts twice unless it `isSingular`.
 */
export function countUsesOfTypeParameter(
  type: Type,
  parameter: Type,
  isSingular: (type: Type) => boolean,
): number {
  const path = new Set<Type>();
  const count = (each: Type): number => {
    if (each === parameter) return 1;
    if (!mentionsTypeParameter(each, [parameter])) return 0;
    if (path.has(each) || path.size > 8 || (isContainer(each) && !isSingular(each))) return MANY;
    path.add(each);
    let uses = 0;
    for (const constituent of constituentsOf(each)) if (uses < MANY) uses += count(constituent);
    path.delete(each);
    return Math.min(uses, MANY);
  };
  return count(type);
}

function isContainer(type: Type): boolean {
  if (type.isArray) return isMutableArray(type);
  return type.aliasTypeArguments.length > 0 || (type.hasTrait('Reference') && !type.tuple);
}
