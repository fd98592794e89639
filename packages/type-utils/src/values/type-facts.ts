import type { Checker } from '../engine/model/checker';
import type { Type } from '../engine/model/type';
import { isArrayOrTuple } from '../kinds/arrays';
import { isNullishType, isTopType, primitiveOf } from '../kinds/possible-types';
import { MAX_CONDITIONAL_DEPTH } from '../limits';

/**
 * Whether something holds of every value, of none, or of some.
 *
 * @example
 * const certainty: Certainty = truthiness(types, node).verdict;
 */
export type Certainty = 'always' | 'never' | 'sometimes';

const FALSY_PRIMITIVES = ['', 0, false, 0n] as const;

/** The alternatives that a value of the type can be. `never` has none. */
export function alternativesOf(type: Type, depth = 0): readonly Type[] {
  if (type.kind === 'never') return [];
  if (type.kind === 'union') return type.members.flatMap((each) => alternativesOf(each, depth));
  // The compiler's bound for a conditional type can leave out a branch that a subtype would take.
  const branches = depth < MAX_CONDITIONAL_DEPTH && type.conditional;
  if (branches) {
    return [branches.whenTrue, branches.whenFalse].flatMap((each) =>
      alternativesOf(each, depth + 1),
    );
  }
  const bound = type.upperBound;
  // `T[keyof T]` is bounded by `never` when the constraint of `T` has no keys, though `T` may have.
  return bound.kind === 'never' ? [type] : bound.unionMembers;
}

/** Whether one alternative gives no clue to its values. */
export function isOpaque(type: Type): boolean {
  return isTopType(type) || type.kind === 'void' || type.upperBound !== type;
}

export function canBeTruthy(type: Type): boolean {
  if (type.kind === 'intersection') return type.members.every(canBeTruthy);
  if (type.kind === 'null' || type.kind === 'undefined') return false;
  const { value } = type;
  return value === undefined || Boolean(value);
}

export function canBeFalsy(checker: Checker, type: Type): boolean {
  if (isOpaque(type) || isNullishType(type)) return true;
  const primitive = type.intersectionMembers.find((part) => primitiveOf(part) !== undefined);
  if (!primitive) return fitsAFalsyPrimitive(checker, type);
  if (primitive.kind === 'templateLiteral') {
    const holes = primitive.members;
    return (
      primitive.texts.join('') === '' &&
      holes.every(({ kind }) => kind !== 'number' && kind !== 'bigint')
    );
  }
  const { value } = primitive;
  return value === undefined ? primitiveOf(primitive) !== 'symbol' : !value;
}

/** `''` is a `{}`, a `{ length: number }` and, for the right `T`, an `Iterable<T>`. */
function fitsAFalsyPrimitive(checker: Checker, type: Type): boolean {
  if (type.kind === 'nonPrimitive' || isArrayOrTuple(type)) return false;
  if (FALSY_PRIMITIVES.some((value) => checker.literal(value).isAssignableTo(type))) return true;
  const text = checker.intrinsic('string');
  const couldHoldText = (argument: Type): boolean =>
    argument.upperBound !== argument && text.isAssignableTo(argument.upperBound);
  if (!type.typeArguments.some(couldHoldText)) return false;
  const required = type.properties.filter((property) => !property.is('Optional'));
  const ofText = new Set(text.apparent.properties.map(({ name }) => name));
  return required.length > 0 && required.every(({ name }) => ofText.has(name));
}

export function canBeNullish(type: Type): boolean {
  return isNullishType(type) || isOpaque(type);
}

function canBePresent(type: Type): boolean {
  return type.kind !== 'null' && type.kind !== 'undefined';
}

export function truthinessOfAlternatives(checker: Checker, types: readonly Type[]): Certainty {
  if (!types.some(canBeTruthy)) return 'never';
  // Nullish members settle it without a question to the compiler.
  const hasFalsy = types.some(isNullishType) || types.some((type) => canBeFalsy(checker, type));
  return hasFalsy ? 'sometimes' : 'always';
}

export function nullishnessOfAlternatives(types: readonly Type[]): Certainty {
  if (!types.some(canBeNullish)) return 'never';
  return types.some(canBePresent) ? 'sometimes' : 'always';
}

/**
 * Whether the values of a type are truthy.
 *
 * @example
 * truthinessOfType(types.checker, types.checker.intrinsic('string')); // 'sometimes'
 */
export function truthinessOfType(checker: Checker, type: Type): Certainty {
  return truthinessOfAlternatives(checker, alternativesOf(type));
}
