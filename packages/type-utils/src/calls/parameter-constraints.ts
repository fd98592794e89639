import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import { parameterTypesMetBy, type PassedValue } from './parameters';

/**
 * * What a generic function asks of an argument, or of its elements, before inference adapts the
 * parameter to it: `string` for `<T extends string>(text: T)` and for `(texts: T[])`.
 *
 * @example
 * const asked = passedValuesOf(types, call).map((each) => constraintMetBy(signature, each, 'value'));
 */
export function constraintMetBy(
  { generic }: Signature,
  passed: PassedValue,
  part: 'element' | 'value',
): Type | undefined {
  if (!generic?.typeParameters.length) return undefined;
  const [parameter] = parameterTypesMetBy(generic, passed);
  const asked = parameter && part === 'element' ? elementOf(parameter) : parameter;
  // Anything else, such as `T[K]`, can come out as `any` on purpose.
  const isSettledByItsBound = (member: Type): boolean =>
    generic.typeParameters.includes(member) || member.upperBound === member;
  return asked?.unionMembers.every(isSettledByItsBound) ? asked.upperBound : undefined;
}

function elementOf(parameter: Type): Type | undefined {
  const list = parameter.upperBound.nonNullable;
  return list.isArray ? list.typeArguments[0] : undefined;
}
