import {
  extendsBuiltIn,
  inheritsFromArray,
  isNonPublic,
  iteratedTypes,
  type PathStep,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';

export type Opaque = 'map' | 'promise' | 'set';

const BUILT_INS: Readonly<Record<Opaque, readonly string[]>> = {
  map: ['Map', 'ReadonlyMap', 'WeakMap'],
  promise: ['Promise'],
  set: ['Set', 'ReadonlySet', 'WeakSet'],
};

/** Types can be infinite. What lies further is not found. */
const MAX_TYPES_SEARCHED = 200;

export interface OpaquePart {
  readonly kind: Opaque;
  readonly type: Type;
  readonly path: readonly PathStep[];
}

/** What one alternative is, if its contents are in no property. */
function opaqueKindOf(type: Type): Opaque | undefined {
  if (type.kind !== 'object' && type.kind !== 'intersection') return undefined;
  return (['map', 'promise', 'set'] as const).find((kind) => extendsBuiltIn(type, BUILT_INS[kind]));
}

/** An alternative that has no keys to list. A subclass with fields of its own has some. */
export function keylessIn(type: Type): OpaquePart | undefined {
  const found = possibleTypes(type).flatMap((each) => {
    const kind = opaqueKindOf(each);
    const hasFields = kind && each.properties.some((own) => !own.isBuiltIn && own.is('Property'));
    return kind && !hasFields ? [{ kind, type: each, path: [] }] : [];
  });
  return firstByText(found);
}

/** The outermost part of a value that `JSON.stringify` writes as `{}`. */
export function lostInJson(root: Type): OpaquePart | undefined {
  const paths = new Map<Type, readonly PathStep[]>([[root, []]]);
  for (const [type, path] of paths) {
    const written = possibleTypes(type).filter(isWrittenByDefault);
    const lost = firstByText(written.flatMap((each) => keylessIn(each) ?? []));
    if (lost) return { ...lost, path };
    for (const [step, part] of written.flatMap(partsOf)) {
      if (!paths.has(part) && paths.size < MAX_TYPES_SEARCHED) paths.set(part, [...path, step]);
    }
  }
  return undefined;
}

function isWrittenByDefault(type: Type): boolean {
  const isObject = type.kind === 'object' || type.kind === 'intersection';
  return isObject && !primitiveOf(type) && !type.property('toJSON');
}

/** A library's fields are not the user's data, and a getter of a class is not written. */
function partsOf(type: Type): (readonly [PathStep, Type])[] {
  if (inheritsFromArray(type))
    return iteratedTypes(type).map((each) => [{ kind: 'element' }, each]);
  if (opaqueKindOf(type) || type.callSignatures.length > 0) return [];
  const fields = type.properties
    .filter((each) => each.is('Property') && !each.name.startsWith('__@') && !isNonPublic(each))
    .filter(({ declarations }) =>
      declarations.every((each) => !each.isInDefaultLibrary && !each.isInExternalLibrary),
    )
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...fields.map(({ name, type: held }) => [{ kind: 'property', name }, held] as const),
    ...type.indexSignatures.map(
      ({ keyType, valueType }) =>
        [{ kind: 'indexSignature', key: keyType.text }, valueType] as const,
    ),
  ];
}

/** Engines order the members of a union differently. */
function firstByText(parts: readonly OpaquePart[]): OpaquePart | undefined {
  return parts.toSorted((a, b) => (a.type.text < b.type.text ? -1 : 1))[0];
}
