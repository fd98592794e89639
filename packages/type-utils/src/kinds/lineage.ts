import type { Type } from '../engine/model/type';

/**
 * A type, the parts of it if it is an intersection, and all that they extend or freeze.
 *
 * @example
 * const isWidget = lineageOf(type).some(({ symbol }) => symbol?.name === 'Widget');
 */
export function lineageOf(type: Type): readonly Type[] {
  const lineage = new Set([type]);
  for (const each of lineage) {
    for (const relative of [...each.intersectionMembers, ...each.baseTypes, ...frozenBy(each)]) {
      lineage.add(relative.upperBound);
    }
  }
  return [...lineage];
}

/** A `Readonly<T>` is the same object as the `T`. */
function frozenBy(type: Type): readonly Type[] {
  const alias = type.hasTrait('Mapped') ? type.alias : undefined;
  return alias?.name === 'Readonly' && alias.isBuiltIn ? type.aliasTypeArguments : [];
}
