import { type Primitive, primitiveOf, type Type } from '@veritype/type-utils';

const LITERAL_KINDS = new Set<Type['kind']>([
  'bigintLiteral',
  'booleanLiteral',
  'numberLiteral',
  'stringLiteral',
  'templateLiteral',
]);

/** The primitives of which a type has every value. */
export function wholePrimitivesOf({ unionMembers }: Type): Primitive[] {
  const booleans = unionMembers.filter(({ kind }) => kind === 'booleanLiteral');
  const others = unionMembers.flatMap(({ kind }) =>
    kind === 'bigint' || kind === 'number' || kind === 'string' ? [kind] : [],
  );
  return booleans.length === 2 ? ['boolean', ...others] : others;
}

/** The primitives that a type's literals belong to; none if it has anything but literals. */
export function literalPrimitivesOf(type: Type): Primitive[] {
  const isAllLiterals =
    wholePrimitivesOf(type).length === 0 &&
    type.unionMembers.every((each) => LITERAL_KINDS.has(each.kind) && !each.isEnum);
  return isAllLiterals
    ? [...new Set(type.unionMembers.flatMap((each) => primitiveOf(each) ?? []))]
    : [];
}
