import type { Signature } from '../engine/model/signature';
import type { TypeSymbol } from '../engine/model/symbol';
import type { TupleElement, Type } from '../engine/model/type';
import { ownTypeArguments } from '../kinds/generics';
import { type PathStep, sortedBy, stableName } from './member-path';
import { parameterListOf } from './parameter-list';

/**
 * A part of a target type, and the part of the source that must fit it.
 *
 * @example
 * const isLacking = ({ source, isOptionalInTarget }: PartPair) => !source && !isOptionalInTarget;
 */
export interface PartPair {
  readonly step: PathStep;
  /** Undefined where the source lacks the part. For a parameter, the sides are swapped. */
  readonly source: Type | undefined;
  readonly target: Type;
  readonly isOptionalInSource?: boolean;
  readonly isOptionalInTarget?: boolean;
  readonly sourceProperty?: TypeSymbol;
  readonly targetProperty?: TypeSymbol;
}

/**
 * The elements, properties and index signatures of one alternative, each paired with its match in
 * another. For the standard library's generics they are the type arguments. The order is the same
 * on every engine.
 *
 * @example
 * for (const { step, source } of pairedMembers(given, expected)) {
 *   if (!source) console.log(`${printPath([step])} is missing`);
 * }
 */
export function* pairedMembers(source: Type, target: Type): Generator<PartPair> {
  const [sources, targets] = [elementsOf(source), elementsOf(target)];
  if (sources && targets) {
    yield* elementPairs(sources, targets);
  } else if (isOneLibraryGeneric(source, target)) {
    const given = ownTypeArguments(source);
    for (const [index, wanted] of ownTypeArguments(target).entries()) {
      yield { step: { kind: 'typeArgument', index }, source: given[index], target: wanted };
    }
  } else {
    yield* propertyPairs(source.apparent, target);
    yield* indexPairs(source.apparent, target);
  }
}

/** The parameters and results of signatures that plainly correspond: not generic, equal in number. */
function* signaturePairs(source: Type, target: Type): Generator<PartPair> {
  for (const kind of ['callSignatures', 'constructSignatures'] as const) {
    if (source[kind].length !== target[kind].length) continue;
    for (const [index, wanted] of target[kind].entries()) {
      const given = source[kind][index];
      if (given?.typeParameters.length === 0 && wanted.typeParameters.length === 0) {
        yield* pairsOfSignature(given, wanted);
      }
    }
  }
}

export function* partPairs(source: Type, target: Type): Generator<PartPair> {
  yield* pairedMembers(source, target);
  yield* signaturePairs(source, target);
}

/** The elements of a tuple, or an array as one rest element. */
export function elementsOf(type: Type): readonly TupleElement[] | undefined {
  const element = type.isArray ? type.typeArguments[0] : undefined;
  return element ? [{ type: element, kind: 'rest' }] : type.tuple?.elements;
}

export function requiredCount(elements: readonly TupleElement[]): number {
  return elements.filter(({ kind }) => kind === 'required').length;
}

export function maximumCount(elements: readonly TupleElement[]): number {
  return elements.some(isOpenEnded) ? Infinity : elements.length;
}

export function isReadonlyList(type: Type): boolean {
  return type.tuple?.isReadonly ?? (type.isArray && type.symbol?.name === 'ReadonlyArray');
}

/** Whether it has members to compare: an object type, or an intersection. */
export function hasParts({ kind }: Type): boolean {
  return kind === 'object' || kind === 'intersection';
}

/** The standard library's generics (`Promise`, `Map`, `Set`) vary with their arguments. */
function isOneLibraryGeneric(source: Type, target: Type): boolean {
  const symbol = source.hasTrait('Reference') ? source.symbol : undefined;
  if (!symbol?.isBuiltIn || !target.symbol?.isBuiltIn) return false;
  const { name } = target.symbol;
  return (
    target.typeParameters.length > 0 &&
    [symbol.name, `Readonly${symbol.name}`, `${symbol.name}Like`].includes(name)
  );
}

function isOpenEnded({ kind }: TupleElement): boolean {
  return kind === 'rest' || kind === 'variadic';
}

function* elementPairs(
  sources: readonly TupleElement[],
  targets: readonly TupleElement[],
): Generator<PartPair> {
  const open = targets.findIndex(isOpenEnded);
  for (const [index, given] of sources.entries()) {
    const fromEnd = targets.length - (sources.length - index);
    const wanted = targets[open < 0 || index < open ? index : Math.max(open, fromEnd)];
    if (!wanted || given.kind === 'variadic' || wanted.kind === 'variadic') continue;
    const step: PathStep = isOpenEnded(given) ? { kind: 'element' } : { kind: 'element', index };
    yield { step, source: given.type, target: wanted.type };
  }
}

function* propertyPairs(source: Type, target: Type): Generator<PartPair> {
  const own = new Map(source.properties.map((property) => [property.name, property]));
  for (const wanted of sortedBy(target.properties, ({ name }) => name)) {
    const isNamed = !wanted.name.startsWith('__@') && !wanted.name.includes('#');
    const given = own.get(wanted.name) ?? (isNamed ? source.property(wanted.name) : undefined);
    if (given === wanted || wanted.is('Prototype')) continue;
    yield {
      step: { kind: 'property', name: stableName(wanted.name) },
      // A caller often skips a pair by its symbols, and then need not pay for its types.
      get source() {
        return given?.type;
      },
      get target() {
        return wanted.type;
      },
      isOptionalInSource: given?.is('Optional'),
      isOptionalInTarget: wanted.is('Optional'),
      sourceProperty: given,
      targetProperty: wanted,
    };
  }
}

function* indexPairs(source: Type, target: Type): Generator<PartPair> {
  for (const { keyType, valueType } of target.indexSignatures) {
    const given =
      source.indexSignatures.find((each) => each.keyType === keyType) ??
      source.indexSignatures.find((each) => covers(each.keyType, keyType));
    if (given) {
      const step = { kind: 'indexSignature', key: keyType.text } as const;
      yield { step, source: given.valueType, target: valueType };
      continue;
    }
    for (const property of sortedBy(source.properties, ({ name }) => name)) {
      const { name } = property;
      const isCovered =
        keyType.kind === 'string'
          ? !name.startsWith('__@')
          : keyType.kind === 'number' && String(Number(name)) === name;
      if (!isCovered) continue;
      const step = { kind: 'property', name } as const;
      const type = property.is('Optional') ? withoutUndefined(property.type) : property.type;
      yield { step, source: type, target: valueType, sourceProperty: property };
    }
  }
}

function withoutUndefined(type: Type): Type {
  return type.unionMembers.some(({ kind }) => kind === 'null') ? type : type.nonNullable;
}

function covers(key: Type, other: Type): boolean {
  return (key.kind === 'string' && other.kind === 'number') || other.isAssignableTo(key);
}

function* pairsOfSignature(source: Signature, target: Signature): Generator<PartPair> {
  const [accepted, passed] = [parameterListOf(source), parameterListOf(target)];
  for (let index = 0; index < Math.max(accepted.length, passed.length); index++) {
    const [parameter, argument] = [parameterAt(accepted, index), parameterAt(passed, index)];
    if (!parameter || !argument) continue;
    const isOptional = parameter.kind === 'optional' || argument.kind === 'optional';
    const given = isOptional ? withoutUndefined(argument.type) : argument.type;
    yield { step: { kind: 'parameter', index }, source: given, target: parameter.type };
  }
  if (target.returnType.kind !== 'void') {
    yield { step: { kind: 'return' }, source: source.returnType, target: target.returnType };
  }
}

function parameterAt(list: readonly TupleElement[], index: number): TupleElement | undefined {
  const parameter = list[index] ?? list.find(({ kind }) => kind === 'rest');
  return parameter?.kind === 'variadic' ? undefined : parameter;
}
