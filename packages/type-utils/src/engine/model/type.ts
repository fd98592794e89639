import type { LiteralValue, TypeHandle, TypeLink, TypeListLink } from '../driver';
import type { Registry } from './registry';
import type { Signature } from './signature';
import type { TypeSymbol } from './symbol';
import { hasFlag, type TypeFacts, type TypeKind } from './vocabulary';

/**
 * `[key: Key]: Value` in an object type.
 *
 * @example
 * const value = type.indexSignatures.find(({ keyType }) => keyType.kind === 'string')?.valueType;
 */
export interface IndexSignature {
  readonly keyType: Type;
  readonly valueType: Type;
  readonly isReadonly: boolean;
}

/**
 * One position of a tuple type.
 *
 * @example
 * const isOpen = type.tuple?.elements.some(({ kind }) => kind === 'rest');
 */
export interface TupleElement {
  /** For `...string[]` this is `string`; for a variadic `...T` it is `T`. */
  readonly type: Type;
  readonly kind: 'required' | 'optional' | 'rest' | 'variadic';
}

/**
 * The layout of a tuple type.
 *
 * @example
 * const isPair = type.tuple?.elements.length === 2;
 */
export interface Tuple {
  readonly elements: readonly TupleElement[];
  readonly isReadonly: boolean;
}

/**
 * A sort of object type. One type can be of several.
 *
 * @example
 * type.hasTrait('Mapped');
 */
export type ObjectTrait =
  'Anonymous' | 'Class' | 'Instantiated' | 'Interface' | 'Mapped' | 'ObjectLiteral' | 'Reference';

const NONE: readonly never[] = [];

/**
 * A type, the same on every engine. Each answer is fetched once and then remembered.
 *
 * @example
 * const type = types.typeOf(node);
 * const isOptional = type.unionMembers.some((member) => member.kind === 'undefined');
 */
export class Type {
  readonly kind: TypeKind;
  readonly #registry: Registry;
  readonly #handle: TypeHandle;
  readonly #facts: TypeFacts;
  #upperBound?: Type;
  #links?: Partial<Record<TypeLink, Type | null>>;
  #lists?: Partial<Record<TypeListLink, readonly Type[]>>;
  #byName?: Map<string, TypeSymbol | undefined>;
  #assignableTo?: Map<Type, boolean>;
  #alone?: readonly Type[];
  #symbol?: TypeSymbol | null;
  #alias?: TypeSymbol | null;
  #tuple?: Tuple | null;
  #isArray?: boolean;
  #hasFixedMembers?: boolean;
  #text?: string;
  #properties?: readonly TypeSymbol[];
  #indexSignatures?: readonly IndexSignature[];
  #callSignatures?: readonly Signature[];
  #constructSignatures?: readonly Signature[];

  /** @internal */
  constructor(
    registry: Registry,
    handle: TypeHandle,
    /** Unique within one program. */
    readonly id: number,
  ) {
    this.#registry = registry;
    this.#handle = handle;
    this.#facts = registry.vocabulary.typeFacts(handle.flags);
    this.kind = this.#facts.kind;
  }

  /** The type as the compiler prints it. For messages only: engines order unions differently. */
  get text(): string {
    return (this.#text ??= this.#registry.driver.print(this.#handle));
  }

  /** Whether this is the `any` that stands for something that did not resolve. */
  get isError(): boolean {
    return this.kind === 'any' && this.#registry.driver.isErrorType(this.#handle);
  }

  /** Whether this is `boolean`, the union of `true` and `false`. */
  get isBoolean(): boolean {
    return this.#facts.isBoolean;
  }

  /** Whether this is an enum or a member of one. */
  get isEnum(): boolean {
    return this.#facts.isEnum;
  }

  /** Whether this is the type parameter that `this` stands for in a class or an interface. */
  get isThis(): boolean {
    return this.#handle.isThisType === true;
  }

  /** The value of a literal type, or of an enum member. */
  get value(): LiteralValue | undefined {
    return this.#facts.isLiteral && this.kind !== 'union'
      ? this.#registry.driver.literalValue(this.#handle)
      : undefined;
  }

  /** The members of a union or an intersection, or the holes of a template literal type. */
  get members(): readonly Type[] {
    const { kind } = this;
    return kind === 'union' || kind === 'intersection' || kind === 'templateLiteral'
      ? this.#list('members')
      : NONE;
  }

  /** The members of a union, or else the type alone. */
  get unionMembers(): readonly Type[] {
    return this.kind === 'union' ? this.members : (this.#alone ??= [this]);
  }

  /** The members of an intersection, or else the type alone. */
  get intersectionMembers(): readonly Type[] {
    return this.kind === 'intersection' ? this.members : (this.#alone ??= [this]);
  }

  /** The fixed texts around the holes of a template literal type. */
  get texts(): readonly string[] {
    return (this.kind === 'templateLiteral' && this.#handle.texts) || NONE;
  }

  /** The class, interface, enum, function or type parameter that declares the type. */
  get symbol(): TypeSymbol | undefined {
    if (this.#symbol === undefined) {
      this.#symbol =
        this.#registry.symbol(this.#registry.driver.symbolOfType(this.#handle)) ?? null;
    }
    return this.#symbol ?? undefined;
  }

  /** The `type` alias by which the type is known. */
  get alias(): TypeSymbol | undefined {
    if (this.#alias === undefined) {
      this.#alias = this.#registry.symbol(this.#registry.driver.aliasOfType(this.#handle)) ?? null;
    }
    return this.#alias ?? undefined;
  }

  get aliasTypeArguments(): readonly Type[] {
    return this.#list('aliasTypeArguments');
  }

  /** Whether an object type is of this sort. `Class` and `Interface` hold for the `target` only. */
  hasTrait(trait: ObjectTrait): boolean {
    return (
      this.kind === 'object' &&
      hasFlag(this.#handle.objectFlags, this.#registry.driver.enums.ObjectFlags, trait)
    );
  }

  /** `Array<T>` for `Array<string>`, and the type itself when it instantiates nothing. */
  get target(): Type {
    return (this.hasTrait('Reference') && this.#link('target')) || this;
  }

  /** `[string]` for `Array<string>`. The compiler may append the `this` type. */
  get typeArguments(): readonly Type[] {
    return this.hasTrait('Reference') ? this.#list('typeArguments') : NONE;
  }

  /** The type parameters of the class or interface, those of enclosing declarations first. */
  get typeParameters(): readonly Type[] {
    const { target } = this;
    return target.#isClassOrInterface ? target.#list('typeParameters') : NONE;
  }

  /** What the class or interface extends, in terms of its own type parameters. */
  get baseTypes(): readonly Type[] {
    const { target } = this;
    return target.#isClassOrInterface ? target.#list('baseTypes') : NONE;
  }

  /** Whether this is `T[]` or `readonly T[]`. A tuple is not. */
  get isArray(): boolean {
    return (this.#isArray ??=
      this.hasTrait('Reference') &&
      (this.target === this ? this.#registry.driver.isArray(this.#handle) : this.target.isArray));
  }

  get tuple(): Tuple | undefined {
    if (this.#tuple === undefined) this.#tuple = this.#readTuple() ?? null;
    return this.#tuple ?? undefined;
  }

  get properties(): readonly TypeSymbol[] {
    const registry = this.#registry;
    return (this.#properties ??= registry.siblings(registry.driver.properties(this.#handle)));
  }

  /** A property by name, including those of `Object`, `Function` and a primitive's wrapper. */
  property(name: string): TypeSymbol | undefined {
    const template = this.#template;
    if (template && !template.property(name)) return undefined;
    const known = (this.#byName ??= new Map<string, TypeSymbol | undefined>());
    if (!known.has(name)) known.set(name, this.#readProperty(name));
    return known.get(name);
  }

  /** The property whose key is `Symbol.<name>`, such as `'iterator'`. */
  wellKnownProperty(name: string): TypeSymbol | undefined {
    const key = `__@${name}`;
    return this.properties.find(({ name }) => name === key || name.startsWith(`${key}@`));
  }

  get indexSignatures(): readonly IndexSignature[] {
    if (this.#template?.indexSignatures.length === 0) return NONE;
    const registry = this.#registry;
    return (this.#indexSignatures ??= registry.driver.indexSignatures(this.#handle).map((info) => ({
      keyType: registry.type(info.keyType),
      valueType: registry.type(info.valueType),
      isReadonly: info.isReadonly,
    })));
  }

  get callSignatures(): readonly Signature[] {
    return (this.#callSignatures ??= this.#signatures('call'));
  }

  get constructSignatures(): readonly Signature[] {
    return (this.#constructSignatures ??= this.#signatures('construct'));
  }

  /**
   * The widest type that this can stand for, with no type parameter at its top level. It is the
   * type itself when that is concrete, and `unknown` for an unconstrained type parameter.
   */
  get upperBound(): Type {
    return (this.#upperBound ??= this.#isOwnBound ? this : this.#part('baseConstraint'));
  }

  /** What a type parameter is declared to extend. */
  get declaredConstraint(): Type | undefined {
    return this.kind === 'typeParameter' ? this.#link('declaredConstraint') : undefined;
  }

  /** @internal Inside `T extends U ? X : Y`, TypeScript 7 has a copy of `T`, which extends `T`. */
  get original(): Type {
    const constraint = this.declaredConstraint;
    const isCopy = constraint?.kind === 'typeParameter' && constraint.symbol === this.symbol;
    return isCopy ? constraint.original : this;
  }

  /** The default of a type parameter. */
  get default(): Type | undefined {
    return this.kind === 'typeParameter' ? this.#link('default') : undefined;
  }

  /** The object type whose members a value has: `String` for `string`. */
  get apparent(): Type {
    return this.kind === 'object' ? this : (this.#link('apparent') ?? this);
  }

  /** The type of `await value`; undefined for a malformed thenable. */
  get awaited(): Type | undefined {
    return this.#link('awaited');
  }

  get nonNullable(): Type {
    return this.kind === 'object' ? this : (this.#link('nonNullable') ?? this);
  }

  /** `string` for `'a'`, and the enum for one of its members. */
  get literalBase(): Type {
    return this.kind === 'object' ? this : (this.#link('literalBase') ?? this);
  }

  /** The type that an object or array literal has once it is stored in a variable. */
  get widened(): Type {
    return this.#link('widened') ?? this;
  }

  /** The non-widening twin of a literal type. It differs from the type when that widens. */
  get regular(): Type {
    return (this.#facts.isFreshable && this.kind !== 'union' && this.#link('regular')) || this;
  }

  /** `T` in `keyof T`, `Uppercase<T>` and `NoInfer<T>`. */
  get operand(): Type | undefined {
    if (this.kind === 'substitution') return this.#link('substituted');
    return this.kind === 'keyof' || this.kind === 'stringMapping'
      ? this.#link('operand')
      : undefined;
  }

  /** The parts of an unresolved `Object[Index]`. */
  get indexedAccess(): { object: Type; index: Type } | undefined {
    if (this.kind !== 'indexedAccess') return undefined;
    return { object: this.#part('objectType'), index: this.#part('indexType') };
  }

  /** The parts of an unresolved `Check extends Extends ? WhenTrue : WhenFalse`. */
  get conditional(): { check: Type; extends: Type; whenTrue: Type; whenFalse: Type } | undefined {
    if (this.kind !== 'conditional') return undefined;
    return {
      check: this.#part('checkType'),
      extends: this.#part('extendsType'),
      whenTrue: this.#part('trueType'),
      whenFalse: this.#part('falseType'),
    };
  }

  /** The parts of `{ [Parameter in Keys as Name]: Template }`. */
  get mapped(): { parameter: Type; keys: Type; name?: Type; template: Type } | undefined {
    if (!this.hasTrait('Mapped')) return undefined;
    return {
      parameter: this.#part('mappedParameter'),
      keys: this.#part('mappedKeys'),
      name: this.#link('mappedName'),
      template: this.#part('mappedTemplate'),
    };
  }

  /** The compiler's own verdict on `const target: Target = source`. */
  isAssignableTo(target: Type): boolean {
    if (target === this) return true;
    // Two long unions would otherwise cost a question for each pair of their members.
    if (this.#isPlainLiteral && target.#isPlainLiteral) return this.value === target.value;
    const known = (this.#assignableTo ??= new Map<Type, boolean>());
    let verdict = known.get(target);
    if (verdict === undefined) {
      verdict = this.#registry.driver.isAssignable(this.#handle, target.#handle);
      known.set(target, verdict);
    }
    return verdict;
  }

  /** Those of the targets that it is assignable to. It asks the compiler about all at once. */
  acceptedBy(targets: readonly Type[]): Type[] {
    const known = (this.#assignableTo ??= new Map<Type, boolean>());
    const open = targets.filter((target) => !known.has(target));
    const handles = open.map((target) => target.#handle);
    const verdicts = this.#registry.driver.isAssignableToEach?.(this.#handle, handles);
    if (verdicts) open.forEach((target, index) => known.set(target, verdicts[index] === true));
    return targets.filter((target) => this.isAssignableTo(target));
  }

  get #isPlainLiteral(): boolean {
    return !this.isEnum && this.value !== undefined;
  }

  get #isOwnBound(): boolean {
    const { kind } = this;
    if (this.#facts.isInstantiable) return kind === 'templateLiteral' || kind === 'stringMapping';
    if (kind !== 'union' && kind !== 'intersection') return true;
    return this.members.every((member) => member.upperBound === member);
  }

  get #isClassOrInterface(): boolean {
    return this.hasTrait('Class') || this.hasTrait('Interface');
  }

  /** The generic that this instantiates, if what that lacks, every instantiation lacks too. */
  get #template(): Type | undefined {
    const { target } = this;
    return target !== this && target.#namesItsMembers() ? target : undefined;
  }

  /** A mixin does not: it extends a type parameter, and has the members of its argument. */
  #namesItsMembers(): boolean {
    if (this.#hasFixedMembers === undefined) {
      // A class can extend itself by mistake.
      this.#hasFixedMembers = false;
      this.#hasFixedMembers = this.baseTypes
        .flatMap((base) => base.intersectionMembers)
        .every(
          (base) =>
            base.kind === 'object' && !base.hasTrait('Mapped') && base.target.#namesItsMembers(),
        );
    }
    return this.#hasFixedMembers;
  }

  #link(link: TypeLink): Type | undefined {
    const links = (this.#links ??= {});
    if (links[link] === undefined) {
      links[link] =
        this.#registry.type(this.#registry.driver.linkedType(this.#handle, link)) ?? null;
    }
    return links[link] ?? undefined;
  }

  #part(link: TypeLink): Type {
    return this.#link(link) ?? this.#registry.type(this.#registry.driver.intrinsic('unknown'));
  }

  #list(link: TypeListLink): readonly Type[] {
    const registry = this.#registry;
    return ((this.#lists ??= {})[link] ??= registry.driver
      .linkedTypes(this.#handle, link)
      .map((handle) => registry.type(handle)));
  }

  #signatures(kind: 'call' | 'construct'): readonly Signature[] {
    if (this.#facts.isPrimitive || this.#template?.[`${kind}Signatures`].length === 0) return NONE;
    const registry = this.#registry;
    return registry.driver.signatures(this.#handle, kind).map((s) => registry.signature(s));
  }

  #readProperty(name: string): TypeSymbol | undefined {
    // Compilers respell names that start with `__` or `#`.
    const listed = this.kind === 'object' && !/^(?:__|#)/.test(name) ? this.#properties : undefined;
    return (
      listed?.find((each) => each.name === name) ??
      this.#registry.symbol(this.#registry.driver.property(this.#handle, name))
    );
  }

  #readTuple(): Tuple | undefined {
    const { driver } = this.#registry;
    const layout = this.hasTrait('Reference') && driver.tupleLayout(this.target.#handle);
    if (!layout) return undefined;
    const kindOf = (flags: number | undefined): TupleElement['kind'] => {
      if (hasFlag(flags, driver.enums.ElementFlags, 'Required')) return 'required';
      if (hasFlag(flags, driver.enums.ElementFlags, 'Optional')) return 'optional';
      return hasFlag(flags, driver.enums.ElementFlags, 'Rest') ? 'rest' : 'variadic';
    };
    const elements = this.typeArguments
      .slice(0, layout.flags.length)
      .map((type, index) => ({ type, kind: kindOf(layout.flags[index]) }));
    return { elements, isReadonly: layout.isReadonly };
  }
}
