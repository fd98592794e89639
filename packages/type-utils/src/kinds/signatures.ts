import type { Signature } from '../engine/model/signature';
import type { TupleElement, Type } from '../engine/model/type';
import { memoize } from '../engine/memoize';
import { MAX_VARIADIC_DEPTH } from '../limits';
import { hasMembers, possibleTypes } from './possible-types';

/**
 * The type of the parameter at a position, looking into a rest parameter's array or tuple.
 *
 * @example
 * parameterTypeAt(signature, 3)?.text; // 'string' for `(...names: string[]) => void`
 */
export function parameterTypeAt(signature: Signature, position: number): Type | undefined {
  const { fixed, repeated } = layoutOf(signature);
  return fixed[position] ?? repeated[0];
}

/**
 * How many arguments a signature takes at most.
 *
 * @example
 * const hasTooMany = call.arguments.length > maximumArgumentCount(signature);
 */
export function maximumArgumentCount(signature: Signature): number {
  const { fixed, repeated } = layoutOf(signature);
  return repeated.length > 0 ? Infinity : fixed.length;
}

/** A parameter list as `[...fixed, ...repeated[], ...trailing]`. */
interface Layout {
  readonly fixed: readonly Type[];
  readonly repeated: readonly Type[];
  readonly trailing: readonly Type[];
}

const layouts = new WeakMap<Signature, Layout>();

export function layoutOf(signature: Signature): Layout {
  let layout = layouts.get(signature);
  if (!layout) {
    const declared = [...signature.parameterTypes];
    const rest = signature.hasRestParameter ? declared.pop() : undefined;
    const parts = { fixed: declared, repeated: [] as Type[], trailing: [] as Type[] };
    for (const { kind, type } of rest ? elementsOf(rest) : []) {
      if (kind === 'rest') parts.repeated.push(type);
      else (parts.repeated.length > 0 ? parts.trailing : parts.fixed).push(type);
    }
    layouts.set(signature, (layout = parts));
  }
  return layout;
}

/** A spread or a rest parameter as the elements of a tuple, none of them variadic. */
export function elementsOf(type: Type, depth = 0): readonly TupleElement[] {
  if (depth > MAX_VARIADIC_DEPTH) return [];
  const list = type.upperBound;
  const tuple = list.intersectionMembers.find((part) => part.tuple)?.tuple;
  if (tuple) {
    return tuple.elements.flatMap((each) =>
      each.kind === 'variadic' ? elementsOf(each.type, depth + 1) : [each],
    );
  }
  if (list.kind === 'any' || list.kind === 'never') return [{ kind: 'rest', type: list }];
  const element = list.isArray ? list.typeArguments[0] : indexedElementOf(list);
  if (element) return [{ kind: 'rest', type: element }];
  return possibleTypes(list).flatMap((each) =>
    each.typeArguments.slice(0, 1).map((type) => ({ kind: 'rest' as const, type })),
  );
}

function indexedElementOf(list: Type): Type | undefined {
  return list.indexSignatures.find(({ keyType }) => keyType.kind === 'number')?.valueType;
}

/**
 * The ways to call a value of this type, over all its alternatives.
 *
 * @example
 * const isAsync = possibleCallSignatures(type).some((each) => includesThenable(each.returnType));
 */
export const possibleCallSignatures = memoize((type: Type): readonly Signature[] =>
  possibleTypes(type).flatMap((each) => (hasMembers(each) ? each.callSignatures : [])),
);
