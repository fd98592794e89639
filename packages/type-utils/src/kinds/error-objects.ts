import type { Type } from '../engine/model/type';
import { extendsBuiltIn } from './built-ins';

/**
 * * Whether one alternative is an `Error`: it extends that class, perhaps under `Readonly`. A class
 * whose ancestry is lost in `any` gets the benefit of the doubt.
 *
 * @example
 * const canBeThrown = possibleTypes(type).every(isErrorObject);
 */
export function isErrorObject(type: Type): boolean {
  if (type.kind !== 'object' && type.kind !== 'intersection') return false;
  if (extendsBuiltIn(type, ['Error'])) return true;
  return type.intersectionMembers.some((part) => isReadonlyError(part) || extendsAny(part));
}

function isReadonlyError(type: Type): boolean {
  if (type.alias?.name !== 'Readonly' || !type.alias.isBuiltIn) return false;
  return type.aliasTypeArguments.some((inner) =>
    inner.upperBound.unionMembers.every(isErrorObject),
  );
}

function extendsAny(type: Type): boolean {
  const ancestors = new Set([type.target]);
  for (const ancestor of ancestors) {
    if (ancestor.kind === 'any') return true;
    for (const base of ancestor.baseTypes) ancestors.add(base.target);
  }
  return false;
}
