import { primitiveOf, type Type } from '@veritype/type-utils/internal';

const verdicts = new WeakMap<Type, boolean>();

/**
 * Whether the type is, or has as a member, a function that asserts or never returns. The compiler
 * follows such a call only through names that have an annotation.
 */
export function needsAnnotationToAssert(type: Type): boolean {
  let verdict = verdicts.get(type);
  if (verdict === undefined) {
    verdict = type.unionMembers.some(
      (member) =>
        primitiveOf(member) === undefined &&
        !member.symbol?.isBuiltIn &&
        (asserts(member) || member.properties.some((property) => asserts(property.type))),
    );
    verdicts.set(type, verdict);
  }
  return verdict;
}

function asserts(type: Type): boolean {
  return type.callSignatures.some(
    ({ predicate, returnType }) => returnType.kind === 'never' || predicate?.asserts === true,
  );
}
