import type { SignatureHandle } from '../driver';
import type { Declaration } from './declaration';
import type { Registry } from './registry';
import type { TypeSymbol } from './symbol';
import type { Type } from './type';

/**
 * `value is T`, `asserts value` or `asserts value is T`.
 *
 * @example
 * const guarded = types.signatureOf(call)?.predicate?.type;
 */
export interface TypePredicate {
  readonly asserts: boolean;
  /** The index of the parameter that it is about. */
  readonly subject: number | 'this';
  readonly type: Type | undefined;
}

/**
 * One way to call or construct a value.
 *
 * @example
 * const returned = types.signatureOf(call)?.returnType;
 */
export class Signature {
  readonly #registry: Registry;
  readonly #handle: SignatureHandle;
  #parameters?: readonly TypeSymbol[];
  #parameterTypes?: readonly Type[];
  #typeParameters?: readonly Type[];
  #typeArguments?: readonly Type[];
  #generic?: Signature | null;
  #returnType?: Type;
  #declaration?: Declaration | null;
  #predicate?: TypePredicate | null;

  /** @internal */
  constructor(registry: Registry, handle: SignatureHandle) {
    this.#registry = registry;
    this.#handle = handle;
  }

  /** The parameters, without `this`. A rest parameter's type is the array or the tuple. */
  get parameters(): readonly TypeSymbol[] {
    const registry = this.#registry;
    return (this.#parameters ??= registry.siblings(registry.driver.parameters(this.#handle)));
  }

  /** The type of each parameter, fetched together. That of a rest parameter is its array. */
  get parameterTypes(): readonly Type[] {
    const registry = this.#registry;
    return (this.#parameterTypes ??= registry.driver
      .parameterTypes(this.#handle)
      .map((handle) => registry.type(handle)));
  }

  get thisParameter(): TypeSymbol | undefined {
    return this.#registry.symbol(this.#registry.driver.thisParameter(this.#handle));
  }

  get hasRestParameter(): boolean {
    return this.#registry.driver.hasRestParameter(this.#handle);
  }

  /** Empty once a call has instantiated the signature: see `generic`. */
  get typeParameters(): readonly Type[] {
    const registry = this.#registry;
    return (this.#typeParameters ??= registry.driver
      .typeParameters(this.#handle)
      .map((handle) => registry.type(handle)));
  }

  /** What a call gave or inferred for the type parameters. */
  get typeArguments(): readonly Type[] {
    const registry = this.#registry;
    return (this.#typeArguments ??= registry.driver
      .typeArgumentsOfCall(this.#handle)
      .map((handle) => registry.type(handle)));
  }

  /** The signature that this one is an instantiation of. */
  get generic(): Signature | undefined {
    if (this.#generic === undefined) {
      this.#generic =
        this.#registry.signature(this.#registry.driver.genericSignature(this.#handle)) ?? null;
    }
    return this.#generic ?? undefined;
  }

  get returnType(): Type {
    return (this.#returnType ??= this.#registry.type(
      this.#registry.driver.returnType(this.#handle),
    ));
  }

  get declaration(): Declaration | undefined {
    if (this.#declaration === undefined) {
      const handle = this.#registry.driver.declarationOfSignature(this.#handle);
      this.#declaration = handle ? this.#registry.declaration(handle) : null;
    }
    return this.#declaration ?? undefined;
  }

  get predicate(): TypePredicate | undefined {
    if (this.#predicate === undefined) this.#predicate = this.#readPredicate() ?? null;
    return this.#predicate ?? undefined;
  }

  #readPredicate(): TypePredicate | undefined {
    const { driver } = this.#registry;
    const predicate = driver.predicate(this.#handle);
    if (!predicate) return undefined;
    const kind = String(driver.enums.TypePredicateKind[predicate.kind]);
    return {
      asserts: kind.startsWith('Asserts'),
      subject: kind.endsWith('This') ? 'this' : (predicate.parameterIndex ?? 0),
      type: this.#registry.type(predicate.type),
    };
  }
}
