import { isArrayOrTuple, type Type } from '@veritype/type-utils';

type Test = (member: Type) => boolean;

const isPlain =
  (...kinds: Type['kind'][]): Test =>
  (member) =>
    kinds.includes(member.kind) && !member.isEnum;

/** In order of weight, as the modifiers are. */
export const TYPE_TESTS = {
  boolean: isPlain('booleanLiteral'),
  string: isPlain('string', 'stringLiteral', 'stringMapping', 'templateLiteral'),
  number: isPlain('number', 'numberLiteral'),
  function: (member) => member.callSignatures.length > 0,
  array: (member) => member.kind === 'object' && isArrayOrTuple(member),
} satisfies Record<string, Test>;
export type TypeName = keyof typeof TYPE_TESTS;

/** Whether every value of the type, `null` and `undefined` aside, is of the named sort. */
export function isOfType({ nonNullable }: Type, name: TypeName): boolean {
  return nonNullable.kind !== 'never' && nonNullable.unionMembers.every(TYPE_TESTS[name]);
}
