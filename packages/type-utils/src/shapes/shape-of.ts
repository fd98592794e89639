import type { TypeSymbol } from '../engine/model/symbol';
import type { TupleElement, Type } from '../engine/model/type';
import { isGenericMapped, ownTypeArguments } from '../kinds/generics';
import { keywordOf } from '../kinds/keywords';
import { MAX_SHAPE_DEPTH, MAX_SHAPE_OBJECTS, MAX_SHAPE_RECURRENCES } from '../limits';
import { sortedBy, stableName } from '../relations/member-path';
import { parameterListOf } from '../relations/parameter-list';
import { isReadonlyList } from '../relations/part-pairs';
import { printShape } from './print-shape';
import type { ElementShape, Shape } from './shape';

/**
 * A type as plain data, the same on every engine. The project's own aliases, interfaces and enums
 * are unfolded, as are mapped types such as `Pick`; other types from libraries stay names.
 *
 * @example
 * // For the `Db.Row[]` of `query<Db.Row[]>(…)`:
 * const shape = shapeOf(types.typeOf(annotation));
 */
export function shapeOf(type: Type): Shape {
  return new Unfolding().shapeOf(type);
}

class Unfolding {
  readonly #enclosing: Type[] = [];
  #count = 0;
  #depth = 0;

  shapeOf(type: Type): Shape {
    if (this.#depth >= MAX_SHAPE_DEPTH) return { kind: 'opaque', text: '…' };
    this.#depth++;
    const shape = this.#read(type);
    this.#depth--;
    return shape;
  }

  #read(type: Type): Shape {
    if (type.isError) return { kind: 'opaque', text: type.text };
    const keyword = keywordOf(type);
    if (keyword) return { kind: 'keyword', name: keyword };
    if (isLibraryAlias(type) || isLibraryDeclared(type) || type.kind === 'typeParameter') {
      return this.#named(type);
    }
    const { value } = type;
    if (typeof value === 'bigint') return { kind: 'bigintLiteral', digits: String(value) };
    if (value !== undefined) return { kind: 'literal', value };
    if (type.kind === 'union') return this.#union(type.members);
    if (type.kind === 'intersection' && !type.members.every(isPlainObject)) {
      return { kind: 'intersection', members: this.#sorted(type.members) };
    }
    const isObject =
      type.kind === 'intersection' || (type.kind === 'object' && !isGenericMapped(type));
    return isObject ? this.#container(type) : { kind: 'opaque', text: type.text };
  }

  #named(type: Type): Shape {
    const alias = isLibraryAlias(type) ? type.alias : undefined;
    const symbol = alias ?? type.symbol;
    if (!symbol) return { kind: 'opaque', text: type.text };
    const given = alias ? type.aliasTypeArguments : ownTypeArguments(type);
    const name = qualifiedName(symbol);
    if (given.length === 0) return { kind: 'named', name };
    return { kind: 'named', name, typeArguments: given.map((each) => this.shapeOf(each)) };
  }

  #sorted(members: readonly Type[]): Shape[] {
    const shapes = members.map((member) => this.shapeOf(member));
    const printed = shapes.map((shape) => ({ shape, text: printShape(shape) }));
    return sortedBy(printed, ({ text }) => text).map(({ shape }) => shape);
  }

  #union(members: readonly Type[]): Shape {
    const others = members.filter(({ kind }) => kind !== 'booleanLiteral');
    const shapes: Shape[] =
      members.length - others.length === 2
        ? [{ kind: 'keyword', name: 'boolean' }, ...this.#sorted(others)]
        : this.#sorted(members);
    const [only, second] = shapes;
    if (!only) return { kind: 'keyword', name: 'undefined' };
    return second ? { kind: 'union', members: shapes } : only;
  }

  #member(type: Type, isOptional: boolean): Shape {
    const present = type.unionMembers.filter(({ kind }) => kind !== 'undefined');
    if (!isOptional || present.length === type.unionMembers.length) return this.shapeOf(type);
    // Adding `undefined` to an aliased union hides the alias, and taking it away restores it.
    const hasNull = present.some(({ kind }) => kind === 'null');
    return hasNull || present.length === 0 ? this.#union(present) : this.shapeOf(type.nonNullable);
  }

  #container(type: Type): Shape {
    const enclosing = this.#enclosing;
    const index = enclosing.indexOf(type);
    if (index >= 0) return { kind: 'cycle', up: enclosing.length - index };
    const recurrences = enclosing.filter(({ symbol }) => symbol && symbol === type.symbol);
    const isEndless = !type.isArray && recurrences.length >= MAX_SHAPE_RECURRENCES;
    if (isEndless || ++this.#count > MAX_SHAPE_OBJECTS) {
      const symbol = type.alias ?? type.symbol;
      return symbol && !symbol.name.startsWith('__')
        ? { kind: 'named', name: qualifiedName(symbol) }
        : { kind: 'opaque', text: '…' };
    }
    enclosing.push(type);
    const shape = this.#contents(type);
    enclosing.pop();
    return shape;
  }

  #contents(type: Type): Shape {
    const readonly = flag('readonly', isReadonlyList(type));
    if (type.tuple) {
      return { kind: 'tuple', elements: this.#elements(type.tuple.elements), ...readonly };
    }
    const element = type.isArray ? type.typeArguments[0] : undefined;
    if (element) return { kind: 'array', element: this.shapeOf(element), ...readonly };

    const [signature, overload] = type.callSignatures;
    if (signature && !overload && type.properties.length === 0) {
      const parameters = this.#elements(parameterListOf(signature));
      return { kind: 'function', parameters, returns: this.shapeOf(signature.returnType) };
    }
    if (!isPlainObject(type)) return { kind: 'opaque', text: type.text };
    const properties = sortedBy(type.properties, ({ name }) => name).map((property) => ({
      name: stableName(property.name),
      shape: this.#member(property.type, property.is('Optional')),
      ...flag('optional', property.is('Optional')),
      ...flag('readonly', property.isReadonly),
    }));
    const indexSignatures = sortedBy(type.indexSignatures, (each) => each.keyType.text).map(
      ({ keyType, valueType, isReadonly }) => ({
        key: this.shapeOf(keyType),
        shape: this.shapeOf(valueType),
        ...flag('readonly', isReadonly),
      }),
    );
    return { kind: 'object', properties, ...(indexSignatures.length > 0 && { indexSignatures }) };
  }

  #elements(elements: readonly TupleElement[]): ElementShape[] {
    return elements.map(({ type, kind }) => ({
      shape: this.#member(type, kind === 'optional'),
      ...flag('optional', kind === 'optional'),
      ...flag('rest', kind === 'rest' || kind === 'variadic'),
    }));
  }
}

function flag(name: 'optional' | 'readonly' | 'rest', isSet: boolean): object {
  return isSet ? { [name]: true } : {};
}

function isPlainObject(type: Type): boolean {
  return type.intersectionMembers.every(
    (part) =>
      part.kind === 'object' &&
      !part.isArray &&
      !part.tuple &&
      !isLibraryDeclared(part) &&
      !isLibraryAlias(part) &&
      !isGenericMapped(part) &&
      part.callSignatures.length + part.constructSignatures.length === 0,
  );
}

function isFromLibrary({ declarations }: TypeSymbol): boolean {
  return declarations.some((each) => each.isInDefaultLibrary || each.isInExternalLibrary);
}

function isLibraryAlias(type: Type): boolean {
  if (!type.alias || !isFromLibrary(type.alias)) return false;
  return !type.hasTrait('Mapped') || type.aliasTypeArguments.length === 0 || isGenericMapped(type);
}

function isLibraryDeclared({ symbol, isArray }: Type): boolean {
  const isNominal = symbol?.is('Class') || symbol?.is('Interface') || symbol?.is('Enum');
  return symbol !== undefined && isNominal === true && !isArray && isFromLibrary(symbol);
}

/** The name with its namespaces, such as `Intl.Locale`. */
function qualifiedName({ name, parent }: TypeSymbol): string {
  const isNamespace = parent?.is('Module') && /^(?!__|global$)[$\w]+$/.test(parent.name);
  return parent && isNamespace ? `${qualifiedName(parent)}.${name}` : name;
}
