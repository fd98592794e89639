import { type Checker, isGenericMapped, type Type } from '@veritype/type-utils';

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
