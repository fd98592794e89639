import type { Driver, EngineName, IntrinsicName, LiteralValue } from '../driver';
import { type CompilerSettings, settingsFrom } from '../settings';
import type { Declaration } from './declaration';
import type { ProgramText } from './program-text';
import { Registry } from './registry';
import type { TypeSymbol } from './symbol';
import type { Type } from './type';

/**
 * Which of the things that share a name is meant.
 *
 * @example
 * types.resolveName('Promise', 'Value', node);
 */
export type Meaning = 'Namespace' | 'Type' | 'Value';

/**
 * The questions that concern a whole program, not one file.
 *
 * @example
 * const isText = type.isAssignableTo(types.checker.intrinsic('string'));
 */
export class Checker {
  readonly engine: EngineName;
  readonly settings: CompilerSettings;
  readonly programText: ProgramText;
  /** @internal */
  readonly registry: Registry;
  readonly #intrinsics = new Map<IntrinsicName, Type>();
  readonly #literals = new Map<LiteralValue, Type>();
  readonly #globals = new Map<string, TypeSymbol | undefined>();

  /** @internal */
  constructor(driver: Driver, compilerVersion: string) {
    this.engine = driver.engine;
    this.settings = settingsFrom(driver.compilerOptions, compilerVersion);
    this.registry = new Registry(driver);
    this.programText = this.registry.programText;
  }

  /** The type that a keyword names. */
  intrinsic(name: IntrinsicName): Type {
    let type = this.#intrinsics.get(name);
    if (!type) {
      type = this.registry.type(this.registry.driver.intrinsic(name));
      this.#intrinsics.set(name, type);
    }
    return type;
  }

  /** The literal type of a value. */
  literal(value: LiteralValue): Type {
    let type = this.#literals.get(value);
    if (!type) {
      type = this.registry.type(this.registry.driver.literal(value)).regular;
      this.#literals.set(value, type);
    }
    return type;
  }

  /** A global by name, such as the type `Promise` or the value `Symbol`. */
  global(name: string, meaning: Meaning = 'Type'): TypeSymbol | undefined {
    const key = `${meaning} ${name}`;
    if (!this.#globals.has(key)) this.#globals.set(key, this.resolveName(name, meaning));
    return this.#globals.get(key);
  }

  /** What a name means at a place, or globally. */
  resolveName(name: string, meaning: Meaning, at?: Declaration): TypeSymbol | undefined {
    const { driver } = this.registry;
    const flags = driver.enums.SymbolFlags[meaning] as number;
    return this.registry.symbol(driver.resolveName(name, flags, at?.handle));
  }

  /** The syntax tree of one of the program's files. */
  sourceFile(fileName: string): Declaration | undefined {
    const file = this.registry.driver.sourceFile(this.registry.mapped.compilerNameOf(fileName));
    return file && this.registry.node(file);
  }
}
