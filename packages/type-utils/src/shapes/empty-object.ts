import type { Checker } from '../engine/model/checker';
import type { Type } from '../engine/model/type';
import { isGenericMapped } from '../relations/structural-match';

/** Whether the type is `{}` for good: not an interface or a class, and not waiting for a type argument. */
export function isEmptyObjectType(checker: Checker, type: Type): boolean {
  return (
    (type.hasTrait('Anonymous') || type.hasTrait('Mapped')) &&
    checker.intrinsic('number').isAssignableTo(type) &&
    !isGenericMapped(type) &&
    type.properties.length === 0 &&
    type.indexSignatures.length === 0
  );
}
