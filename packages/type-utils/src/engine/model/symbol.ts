import type { JsDocTag, SymbolHandle } from '../driver';
import type { Declaration } from './declaration';
import type { Registry } from './registry';
import type { Type } from './type';
import { hasFlag } from './vocabulary';

/**
 * What a symbol declares. One symbol can declare several things.
 *
 * @example
 * type.property('id')?.is('Optional');
 */
export type SymbolTrait =
  | 'Accessor'
  | 'Alias'
  | 'Class'
  | 'ConstEnum'
  | 'Enum'
  | 'EnumMember'
  | 'Function'
  | 'GetAccessor'
  | 'Interface'
  | 'Method'
  | 'Module'
  | 'ObjectLiteral'
  | 'Optional'
  | 'Property'
  | 'Prototype'
  | 'SetAccessor'
  | 'Type'
  | 'TypeAlias'
  | 'TypeLiteral'
  | 'TypeParameter'
  | 'Value'
  | 'Variable';

/** Beyond this many siblings, fetching all their types costs more than the round trips save. */
const MAX_SIBLINGS_FETCHED_TOGETHER = 12;
const NO_SIBLINGS: readonly SymbolHandle[] = [];

/**
 * A named thing: a variable, a property, a class, a type alias, a module.
 *
 * @example
 * const length = types.typeOf(node).property('length');
 * if (length?.type.kind === 'number') return;
 */
export class TypeSymbol {
  readonly name: string;
  readonly #registry: Registry;
  readonly #handle: SymbolHandle;
  #siblings = NO_SIBLINGS;
  #type?: Type;
  #namedType?: Type;
  #isReadonly?: boolean;
  #resolved?: TypeSymbol;
  #parent?: TypeSymbol | null;
  #declarations?: readonly Declaration[];
  #exports?: readonly TypeSymbol[];
  #jsDocTags?: readonly JsDocTag[];

  /** @internal */
  constructor(registry: Registry, handle: SymbolHandle) {
    this.#registry = registry;
    this.#handle = handle;
    this.name = handle.name;
  }

  /** @internal The types of many, in one round trip. */
  static typesOf(symbols: readonly TypeSymbol[]): Type[] {
    const open = symbols.filter((each) => !each.#type);
    if (open[0]) open[0].#siblings = open.map((each) => each.#handle);
    return symbols.map((each) => each.type);
  }

  is(trait: SymbolTrait): boolean {
    return hasFlag(this.#handle.flags, this.#registry.driver.enums.SymbolFlags, trait);
  }

  /** The type of the value, before any narrowing. An optional property's includes `undefined`. */
  get type(): Type {
    return (this.#type ??= this.#registry.type(
      this.#registry.driver.typeOfSymbol(this.#handle, this.#siblings),
    ));
  }

  /** The type that the name means in an annotation: the instance type, for a class. */
  get namedType(): Type {
    return (this.#namedType ??= this.#registry.type(
      this.#registry.driver.typeNamedBy(this.#handle),
    ));
  }

  /** Whether it is a constant, an enum member, a `readonly` property or a getter alone. */
  get isReadonly(): boolean {
    return (this.#isReadonly ??= this.#registry.driver.isReadonly(this.#handle));
  }

  /** What an import or export finally refers to; the symbol itself when it is no alias. */
  get resolved(): TypeSymbol {
    if (!this.is('Alias')) return this;
    return (this.#resolved ??=
      this.#registry.symbol(this.#registry.driver.aliasTarget(this.#handle, 'all')) ?? this);
  }

  /** The next link in a chain of imports and exports. */
  get aliasTarget(): TypeSymbol | undefined {
    if (!this.is('Alias')) return undefined;
    return this.#registry.symbol(this.#registry.driver.aliasTarget(this.#handle, 'one'));
  }

  /** The class, interface, enum or module that it is a member of. */
  get parent(): TypeSymbol | undefined {
    if (this.#parent === undefined) {
      this.#parent = this.#registry.symbol(this.#registry.driver.parentOf(this.#handle)) ?? null;
    }
    return this.#parent ?? undefined;
  }

  /** What a module, a namespace or an enum exports. */
  get exports(): readonly TypeSymbol[] {
    const registry = this.#registry;
    return (this.#exports ??= registry.driver
      .exportsOf(this.#handle)
      .map((e) => registry.symbol(e)));
  }

  get declarations(): readonly Declaration[] {
    const registry = this.#registry;
    return (this.#declarations ??= registry.driver
      .declarations(this.#handle)
      .map((handle) => registry.declaration(handle)));
  }

  /** Whether one of the compiler's `lib` files declares it. */
  get isBuiltIn(): boolean {
    return this.declarations.some((declaration) => declaration.isInDefaultLibrary);
  }

  /** The JSDoc tags of all its declarations. */
  get jsDocTags(): readonly JsDocTag[] {
    return (this.#jsDocTags ??= this.#registry.driver.jsDocTags(this.#handle));
  }

  /** False if the program's text shows that nothing of this name has the JSDoc tag. It is free. */
  mayHaveTag(tag: string): boolean {
    return this.#registry.programText.mayTag(tag, this.name);
  }

  /** Its type as narrowed at a reference to it. */
  typeAt(reference: Declaration): Type {
    return this.#registry.type(
      this.#registry.driver.typeOfSymbolAt(this.#handle, reference.handle),
    );
  }

  /** @internal Whoever asks for one member's type tends to ask for the others'. */
  fetchTypeWith(siblings: readonly SymbolHandle[]): void {
    if (siblings.length <= MAX_SIBLINGS_FETCHED_TOGETHER) this.#siblings = siblings;
  }
}
