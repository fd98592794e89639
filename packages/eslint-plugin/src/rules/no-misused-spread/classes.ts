import type { Type } from '@veritype/type-utils';

/** Whether one alternative is a class itself, not an instance of it. */
export function isClassConstructor(type: Type): boolean {
  return type.intersectionMembers.some(
    (part) => part.hasTrait('Anonymous') && part.symbol?.is('Class') === true,
  );
}

/**
 * Whether one alternative is made by a constructor: that of a class, or the variable that shares
 * its name with an interface, as `Date` does.
 */
export function isConstructedInstance(type: Type): boolean {
  return type.intersectionMembers.some(({ target }) => {
    if (target.hasTrait('Class')) return true;
    const symbol = target.hasTrait('Interface') ? target.symbol : undefined;
    if (!symbol?.is('Variable') || (symbol.name === 'Object' && symbol.isBuiltIn)) return false;
    return symbol.type.constructSignatures.length > 0;
  });
}
