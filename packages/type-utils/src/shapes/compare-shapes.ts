import { type PathStep, printPath } from '../relations/member-path';
import { printShape } from './print-shape';
import type { ElementShape, Shape } from './shape';

/**
 * One way in which two shapes differ. `expected` or `actual` is absent where that side lacks the
 * member. Later releases may add reasons.
 *
 * @example
 * const missing = compareShapes(schema, shapeOf(type)).filter(({ reason }) => reason === 'missing');
 */
export interface ShapeDifference {
  readonly path: readonly PathStep[];
  readonly reason: 'different' | 'extra' | 'missing' | 'optional' | 'readonly';
  readonly expected?: Shape;
  readonly actual?: Shape;
  /** One sentence, for people. */
  readonly message: string;
}

/**
 * Every difference between two shapes; none if they describe one type. The order of properties and
 * of union members does not matter, nor how far a cycle is unrolled.
 *
 * @example
 * for (const { message } of compareShapes(schema, shapeOf(types.typeOf(annotation)))) {
 *   console.log(message); // `[number].id` should be `number`, but is `string`.
 * }
 */
export function compareShapes(expected: Shape, actual: Shape): ShapeDifference[] {
  return new Comparison().differences([], { shape: expected }, { shape: actual });
}

/** A shape with the containers around it, which its cycles refer to. */
interface Place {
  readonly shape: Shape;
  readonly container?: Place;
}

/** What properties, index signatures, elements and parameters have in common. */
interface Member {
  readonly step: PathStep;
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly readonly?: boolean;
}

type Path = readonly PathStep[];

class Comparison {
  readonly #open: (readonly [Shape, Shape])[] = [];

  differences(path: Path, expectedAt: Place, actualAt: Place): ShapeDifference[] {
    const [expected, actual] = [followCycle(expectedAt), followCycle(actualAt)];
    if (this.#open.some(([a, b]) => a === expected.shape && b === actual.shape)) return [];
    this.#open.push([expected.shape, actual.shape]);
    const found = this.#compare(path, expected, actual);
    this.#open.pop();
    return found;
  }

  #compare(path: Path, expected: Place, actual: Place): ShapeDifference[] {
    const [a, b] = [expected.shape, actual.shape];
    if (labelOf(a) !== labelOf(b)) return [difference(path, 'different', a, b)];
    if ('members' in a && 'members' in b) return this.#compareAlternatives(path, expected, actual);

    const found = isReadonly(a) === isReadonly(b) ? [] : [difference(path, 'readonly', a, b)];
    const unmatched = new Map(membersOf(b).map((member) => [printPath([member.step]), member]));
    for (const wanted of membersOf(a)) {
      const inner = [...path, wanted.step];
      const given = unmatched.get(printPath([wanted.step]));
      unmatched.delete(printPath([wanted.step]));
      if (!given) {
        found.push(difference(inner, 'missing', wanted.shape, undefined));
        continue;
      }
      for (const flag of ['optional', 'readonly'] as const) {
        if (!wanted[flag] === !given[flag]) continue;
        found.push(difference(inner, flag, wanted.shape, given.shape, wanted[flag] === true));
      }
      found.push(
        ...this.differences(inner, inside(expected, wanted.shape), inside(actual, given.shape)),
      );
    }
    for (const { step, shape } of unmatched.values()) {
      found.push(difference([...path, step], 'extra', undefined, shape));
    }
    return found;
  }

  #compareAlternatives(path: Path, expected: Place, actual: Place): ShapeDifference[] {
    const [wanted, given] = [alternativesOf(expected), alternativesOf(actual)];
    const [matched, lacking] = [new Set<Place>(), [] as Place[]];
    const details = new Map<Place, Map<Place, ShapeDifference[]>>();
    for (const a of wanted) {
      const label = labelOf(followCycle(a).shape);
      const candidates = given.filter((b) => labelOf(followCycle(b).shape) === label);
      const results = new Map(candidates.map((b) => [b, this.differences(path, a, b)]));
      const equal = candidates.filter((b) => results.get(b)?.length === 0);
      for (const b of equal) matched.add(b);
      if (equal.length === 0) lacking.push(a);
      details.set(a, results);
    }
    const extra = given.filter((b) => !matched.has(b));
    if (lacking.length + extra.length === 0) return [];
    // With one odd member on each side, the difference between those two says the most.
    const [a, b] = lacking.length === 1 && extra.length === 1 ? [lacking[0], extra[0]] : [];
    const detail = a && b && details.get(a)?.get(b);
    return detail ?? [difference(path, 'different', expected.shape, actual.shape)];
  }
}

function followCycle(place: Place): Place {
  if (place.shape.kind !== 'cycle') return place;
  let target: Place | undefined = place;
  for (let up = place.shape.up; up > 0 && target; up--) target = target.container;
  return target ?? place;
}

function inside(outer: Place, shape: Shape): Place {
  return { shape, container: outer.shape.kind === 'named' ? outer.container : outer };
}

function alternativesOf({ shape, container }: Place): Place[] {
  if (!('members' in shape)) return [];
  return shape.members.flatMap((member) => {
    const place = { shape: member, container };
    return member.kind === shape.kind ? alternativesOf(place) : [place];
  });
}

/** What must be equal before two shapes are worth comparing member by member. */
function labelOf(shape: Shape): string {
  switch (shape.kind) {
    case 'array':
    case 'intersection':
    case 'object':
    case 'union':
      return shape.kind;
    case 'function':
      return `function ${String(shape.parameters.findIndex(({ rest }) => rest))}`;
    case 'tuple':
      return `tuple ${String(shape.elements.findIndex(({ rest }) => rest))}`;
    case 'named':
      return `named ${shape.name}`;
    default:
      return `${shape.kind} ${printShape(shape)}`;
  }
}

function isReadonly(shape: Shape): boolean {
  return 'readonly' in shape && shape.readonly === true;
}

function membersOf(shape: Shape): Member[] {
  const numbered = (
    kind: 'element' | 'parameter' | 'typeArgument',
    list: readonly ElementShape[],
  ): Member[] => list.map((each, index) => ({ ...each, step: { kind, index } }));
  switch (shape.kind) {
    case 'array':
      return [{ step: { kind: 'element' }, shape: shape.element }];
    case 'tuple':
      return numbered('element', shape.elements);
    case 'function':
      return [
        ...numbered('parameter', shape.parameters),
        { step: { kind: 'return' }, shape: shape.returns },
      ];
    case 'named':
      return numbered('typeArgument', shape.typeArguments?.map((each) => ({ shape: each })) ?? []);
    case 'object':
      return [
        ...shape.properties.map((each): Member => ({
          ...each,
          step: { kind: 'property', name: each.name },
        })),
        ...(shape.indexSignatures ?? []).map((each): Member => ({
          ...each,
          step: { kind: 'indexSignature', key: printShape(each.key) },
        })),
      ];
    default:
      return [];
  }
}

function difference(
  path: Path,
  reason: ShapeDifference['reason'],
  expected: Shape | undefined,
  actual: Shape | undefined,
  isFlagExpected = expected !== undefined && isReadonly(expected),
): ShapeDifference {
  const place = path.length > 0 ? `\`${printPath(path)}\`` : 'The type';
  const quoted = (shape: Shape | undefined): string => `\`${shape ? printShape(shape) : ''}\``;
  const fault = (): string => {
    if (reason === 'missing') return `is missing: expected ${quoted(expected)}`;
    if (reason === 'extra') return 'is not expected';
    if (reason === 'different') return `should be ${quoted(expected)}, but is ${quoted(actual)}`;
    return `should ${isFlagExpected ? '' : 'not '}be ${reason}`;
  };
  const sides = { ...(expected && { expected }), ...(actual && { actual }) };
  return { path, reason, ...sides, message: `${place} ${fault()}.` };
}
