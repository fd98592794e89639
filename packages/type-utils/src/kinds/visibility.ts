import type { TypeSymbol } from '../engine/model/symbol';

/**
 * Whether a property is `private`, `protected` or `#private`.
 *
 * @example
 * const visible = type.properties.filter((each) => !isNonPublic(each));
 */
export function isNonPublic({ name, declarations }: TypeSymbol): boolean {
  if (/^(__)?#/.test(name)) return true;
  return declarations.some(
    (each) =>
      !each.kind.endsWith('Signature') &&
      (each.hasModifier('Private') || each.hasModifier('Protected')),
  );
}
