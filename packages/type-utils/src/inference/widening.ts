import type { Type } from '../engine/model/type';
import { isIdenticalTo } from '../relations/identical';

/** Whether the type has a literal that turns into its base type once it is stored in a `let`. */
export function isWideningType(type: Type): boolean {
  return type.unionMembers.some(
    (member) => member.regular !== member || member.kind === 'uniqueSymbol',
  );
}

/** Whether a `let` that is initialized with a `value` gets the `declared` type. */
export function widensTo(value: Type, declared: Type): boolean {
  if (!isWideningType(value)) return isIdenticalTo(value, declared);
  const widened = value.unionMembers.flatMap((member) =>
    member.regular === member ? [member] : member.literalBase.unionMembers,
  );
  const isAbsorbed = (member: Type): boolean =>
    member.literalBase !== member && widened.includes(member.literalBase);
  const members = widened.filter((member) => !isAbsorbed(member));
  const expected = declared.unionMembers;
  return (
    members.every((a) => a.kind !== 'uniqueSymbol' && expected.some((b) => isIdenticalTo(a, b))) &&
    expected.every((b) => members.some((a) => isIdenticalTo(a, b)))
  );
}
