import type { Type } from '../engine/model/type';
import { StructuralMatch } from './structural-match';

/**
 * Whether some choice of types for the type parameters in `generic` makes it identical to the
 * source. Each stands for one type throughout, within its constraint.
 *
 * @example
 * const map = lookUpGlobalType(types.checker, 'Map'); // Map<K, V>
 * if (map && isInstantiationOf(types.typeOf(node), map)) return;
 */
export function isInstantiationOf(source: Type, generic: Type): boolean {
  if (generic.kind === 'object' && source.target === generic) return true;
  // A generic alias as declared has its own parameters for arguments, and may compute anything.
  if (source.alias && source.alias === generic.alias && source.alias.namedType === generic) {
    return true;
  }
  return new Unification().same(source, generic);
}

class Unification extends StructuralMatch {
  /** What each type parameter stands for, as the members of a union. */
  readonly #chosen = new Map<Type, readonly Type[]>();

  override same(source: Type | undefined, target: Type | undefined): boolean {
    if (!source || !target) return source === target;
    const before = this.#chosen.size;
    const verdict = this.#unify(source, target);
    if (!verdict)
      for (const key of [...this.#chosen.keys()].slice(before)) this.#chosen.delete(key);
    return verdict;
  }

  #unify(source: Type, target: Type): boolean {
    const open = target.unionMembers.filter(
      (member) => member.kind === 'typeParameter' && !this.isLocal(member),
    );
    if (open.length === 0) return super.same(source, target);

    const given = source.unionMembers;
    const fixed = target.unionMembers.filter((member) => !open.includes(member));
    if (!fixed.every((b) => given.some((a) => this.same(a, b)))) return false;
    const rest = given.filter((a) => !fixed.some((b) => this.same(a, b)));
    const exact = (a: Type, b: Type): boolean => new StructuralMatch().same(a, b);
    for (const parameter of open) {
      if (this.#chosen.has(parameter)) continue;
      const allowed = (rest.length > 0 ? rest : given).filter((each) => obeys(each, parameter));
      this.#chosen.set(parameter, allowed);
    }
    const chosen = open.flatMap((parameter) => this.#chosen.get(parameter) ?? []);
    return (
      rest.every((a) => chosen.some((b) => exact(a, b))) &&
      chosen.every((b) => given.some((a) => exact(a, b)))
    );
  }
}

/** A constraint such as `Comparable<T>` cannot be instantiated here, so only its members are looked for. */
function obeys(type: Type, parameter: Type): boolean {
  const bound = parameter.upperBound;
  if (type.isAssignableTo(bound)) return true;
  const isOpen = bound.target !== bound && bound.typeArguments.some(isTypeParameter);
  return isOpen && bound.properties.every(({ name }) => type.apparent.property(name) !== undefined);
}

function isTypeParameter({ kind }: Type): boolean {
  return kind === 'typeParameter';
}
