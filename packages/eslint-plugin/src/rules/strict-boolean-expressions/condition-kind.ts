import {
  type Checker,
  isNullishType,
  isTopType,
  primitiveOf,
  truthinessOfType,
  type Type,
} from '@veritype/type-utils';

/** What the rule says of each sort of value that can stand in a condition. */
export type ConditionKind =
  | 'any'
  | 'enum'
  | 'mixed'
  | 'nullableBoolean'
  | 'nullableEnum'
  | 'nullableNumber'
  | 'nullableObject'
  | 'nullableString'
  | 'nullish'
  | 'number'
  | 'object'
  | 'string';

export interface Allowances {
  allowAny?: boolean;
  allowEnum?: boolean;
  allowNullableBoolean?: boolean;
  allowNullableEnum?: boolean;
  allowNullableNumber?: boolean;
  allowNullableObject?: boolean;
  allowNullableString?: boolean;
  allowNumber?: boolean;
  allowString?: boolean;
}

type Family = 'any' | 'boolean' | 'enum' | 'number' | 'object' | 'string';

function familyOf(type: Type): Family {
  if (isTopType(type)) return 'any';
  if (type.intersectionMembers.some((part) => part.isEnum)) return 'enum';
  const primitive = primitiveOf(type);
  if (primitive === 'bigint') return 'number';
  return primitive === 'boolean' || primitive === 'number' || primitive === 'string'
    ? primitive
    : 'object';
}

function sharedFamilyOf(present: readonly Type[]): Family | undefined {
  const families = new Set(present.map(familyOf));
  if (families.has('any')) return 'any';
  if (families.has('enum') && !families.has('boolean') && !families.has('object')) return 'enum';
  return families.size === 1 ? [...families][0] : undefined;
}

/** Why a value with these alternatives may not be a condition, unless it may. */
export function forbiddenKindOf(
  checker: Checker,
  alternatives: readonly Type[],
  options: Allowances,
): ConditionKind | undefined {
  const possible = alternatives.filter(({ kind }) => kind !== 'never');
  const present = possible.filter((each) => !isNullishType(each));
  const isNullable = present.length < possible.length;
  if (present.length === 0) return isNullable ? 'nullish' : undefined;

  const unless = (isAllowed: boolean | undefined, kind: ConditionKind) =>
    isAllowed ? undefined : kind;
  // With no falsy value of its own, `'a' | undefined` has nothing to confuse with `undefined`.
  const isTruthy = (): boolean =>
    present.every((each) => truthinessOfType(checker, each) === 'always');
  switch (sharedFamilyOf(present)) {
    case 'any':
      return unless(options.allowAny, 'any');
    case 'boolean':
      return unless(!isNullable || isTruthy() || options.allowNullableBoolean, 'nullableBoolean');
    case 'enum':
      return isNullable
        ? unless(options.allowNullableEnum, 'nullableEnum')
        : unless(options.allowEnum, 'enum');
    case 'number':
      if (!isNullable) return unless(options.allowNumber, 'number');
      return unless(
        options.allowNumber && isTruthy() ? true : options.allowNullableNumber,
        'nullableNumber',
      );
    case 'string':
      if (!isNullable) return unless(options.allowString, 'string');
      return unless(
        options.allowString && isTruthy() ? true : options.allowNullableString,
        'nullableString',
      );
    case 'object':
      if (isNullable) return unless(options.allowNullableObject, 'nullableObject');
      return isTruthy() ? 'object' : 'mixed';
    case undefined:
      return 'mixed';
  }
}
