import type { Signature } from '../engine/model/signature';
import type { TupleElement, Type } from '../engine/model/type';
import { isGenericMapped, ownTypeArguments } from '../kinds/generics';
import { PairWalk } from './pair-walk';
import { parameterListOf } from './parameter-list';

type Maybe = Type | undefined;

/** One comparison of two types for the same structure. */
export class StructuralMatch {
  readonly #walk = new PairWalk();
  /** The type parameters of the source's signatures and mapped types, with their counterparts. */
  readonly #counterparts = new Map<Type, Type>();

  same(source: Maybe, target: Maybe): boolean {
    if (!source || !target || source === target) return source === target;
    if (source.kind === 'union' || target.kind === 'union') {
      return this.sameMembers(source.unionMembers, target.unionMembers);
    }
    if (hasOnlyMembers(source) && hasOnlyMembers(target)) return this.#sameObjects(source, target);
    if (source.kind !== target.kind) return false;
    switch (source.kind) {
      case 'stringLiteral':
      case 'numberLiteral':
      case 'bigintLiteral':
      case 'booleanLiteral':
      case 'computedEnum':
      case 'uniqueSymbol':
        return source.regular === target.regular;
      case 'typeParameter': {
        const [a, b] = [source.original, target.original];
        return a === b || this.#counterparts.get(a) === b;
      }
      case 'intersection':
        return this.sameMembers(source.members, target.members);
      case 'templateLiteral':
        return (
          pairwise(source.texts, target.texts, (a, b) => a === b) &&
          this.#sameLists(source.members, target.members)
        );
      case 'keyof':
      case 'stringMapping':
      case 'substitution':
        return source.symbol === target.symbol && this.same(source.operand, target.operand);
      case 'indexedAccess':
        return (
          this.same(source.indexedAccess?.object, target.indexedAccess?.object) &&
          this.same(source.indexedAccess?.index, target.indexedAccess?.index)
        );
      case 'conditional':
        return this.#walk.holds(source, target, () => this.#sameConditionals(source, target));
      default:
        return true;
    }
  }

  /** Whether the members of two unions or intersections are the same, in any order. */
  protected sameMembers(sources: readonly Type[], targets: readonly Type[]): boolean {
    const [inSources, inTargets] = [new Set(sources), new Set(targets)];
    return (
      sources.every((a) => inTargets.has(a) || targets.some((b) => this.same(a, b))) &&
      targets.every((b) => inSources.has(b) || sources.some((a) => this.same(a, b)))
    );
  }

  /** Whether a type parameter of the target is declared within it. */
  protected isLocal(parameter: Type): boolean {
    return [...this.#counterparts.values()].includes(parameter);
  }

  #sameLists(sources: readonly Type[], targets: readonly Type[]): boolean {
    return pairwise(sources, targets, (a, b) => this.same(a, b));
  }

  #sameAlias(source: Type, target: Type): boolean {
    return (
      source.alias !== undefined &&
      source.alias === target.alias &&
      source.aliasTypeArguments.length > 0 &&
      this.#sameLists(source.aliasTypeArguments, target.aliasTypeArguments)
    );
  }

  #sameConditionals(source: Type, target: Type): boolean {
    if (source.alias && source.alias === target.alias) return this.#sameAlias(source, target);
    return (['check', 'extends', 'whenTrue', 'whenFalse'] as const).every((part) =>
      this.same(source.conditional?.[part], target.conditional?.[part]),
    );
  }

  #sameObjects(source: Type, target: Type): boolean {
    const isOneGeneric = source.target === target.target;
    const sameArguments = (): boolean =>
      isOneGeneric && this.#sameLists(ownTypeArguments(source), ownTypeArguments(target));
    const compare = (): boolean => {
      if (source.tuple && target.tuple) {
        return (
          source.tuple.isReadonly === target.tuple.isReadonly &&
          this.#sameElements(source.tuple.elements, target.tuple.elements)
        );
      }
      if (source.tuple ?? target.tuple) return false;
      if (sameArguments() || this.#sameAlias(source, target)) return true;
      // The standard library's generics use their arguments, so their members need no reading.
      if (isOneGeneric && source.symbol?.isBuiltIn) return false;
      if (isGenericMapped(source) || isGenericMapped(target)) {
        return this.#sameMapped(source, target);
      }
      return this.#sameContents(source, target);
    };
    const isOneDeclaration = source.symbol !== undefined && source.symbol === target.symbol;
    return this.#walk.holds(source, target, compare, () =>
      isOneDeclaration ? sameArguments() || this.#sameAlias(source, target) : true,
    );
  }

  #sameMapped(source: Type, target: Type): boolean {
    const [a, b] = [source.mapped, target.mapped];
    if (!a || !b || mappedModifiers(source) !== mappedModifiers(target)) return false;
    this.#counterparts.set(a.parameter, b.parameter);
    return (
      this.same(a.keys, b.keys) && this.same(a.name, b.name) && this.same(a.template, b.template)
    );
  }

  #sameContents(source: Type, target: Type): boolean {
    if (source.properties.length !== target.properties.length) return false;
    const byName = new Map(target.properties.map((property) => [property.name, property]));
    const sameSignatures = (a: Signature, b: Signature): boolean => this.#sameSignatures(a, b);
    return (
      source.properties.every(({ name }) => byName.has(name)) &&
      source.properties.every((a) => {
        const b = byName.get(a.name);
        return (
          a === b ||
          (a.is('Optional') === b?.is('Optional') &&
            this.same(a.type, b.type) &&
            a.isReadonly === b.isReadonly)
        );
      }) &&
      pairwise(source.callSignatures, target.callSignatures, sameSignatures) &&
      pairwise(source.constructSignatures, target.constructSignatures, sameSignatures) &&
      source.indexSignatures.length === target.indexSignatures.length &&
      source.indexSignatures.every((a) =>
        target.indexSignatures.some(
          (b) =>
            a.isReadonly === b.isReadonly &&
            this.same(a.keyType, b.keyType) &&
            this.same(a.valueType, b.valueType),
        ),
      )
    );
  }

  #sameSignatures(source: Signature, target: Signature): boolean {
    if (source === target) return true;
    const pair = (a: Type, b: Type): boolean => this.#counterparts.set(a, b).has(a);
    return (
      pairwise(source.typeParameters, target.typeParameters, pair) &&
      pairwise(
        source.typeParameters,
        target.typeParameters,
        (a, b) => this.same(constraintOf(a), constraintOf(b)) && this.same(a.default, b.default),
      ) &&
      this.same(source.returnType, target.returnType) &&
      this.#sameElements(parameterListOf(source), parameterListOf(target)) &&
      this.same(source.thisParameter?.type, target.thisParameter?.type) &&
      source.predicate?.asserts === target.predicate?.asserts &&
      source.predicate?.subject === target.predicate?.subject &&
      this.same(source.predicate?.type, target.predicate?.type)
    );
  }

  #sameElements(sources: readonly TupleElement[], targets: readonly TupleElement[]): boolean {
    // `(a = 1)` has the type `number` and `(a?: number)` adds `undefined`; callers see no difference.
    const given = ({ unionMembers }: Type): Type[] =>
      unionMembers.filter(({ kind }) => kind !== 'undefined');
    return pairwise(sources, targets, (a, b) => {
      if (a.kind !== b.kind) return false;
      return a.kind === 'optional'
        ? this.sameMembers(given(a.type), given(b.type))
        : this.same(a.type, b.type);
    });
  }
}

function hasOnlyMembers(type: Type): boolean {
  if (type.kind !== 'intersection') return type.kind === 'object';
  return type.members.every(
    (part) => part.kind === 'object' && !part.isArray && !part.tuple && !isGenericMapped(part),
  );
}

function mappedModifiers(type: Type): string {
  const declaration = type.symbol?.declarations[0];
  return (['readonlyToken', 'questionToken'] as const)
    .map((field) => declaration?.child(field)?.kind)
    .map((kind) => (kind === undefined || kind === 'MinusToken' ? kind : 'PlusToken'))
    .join();
}

function constraintOf({ declaredConstraint }: Type): Maybe {
  return declaredConstraint?.kind === 'unknown' ? undefined : declaredConstraint;
}

function pairwise<Item>(
  sources: readonly Item[],
  targets: readonly Item[],
  holds: (source: Item, target: Item) => boolean,
): boolean {
  return (
    sources.length === targets.length &&
    sources.every((source, index) => holds(source, targets[index] as Item))
  );
}
