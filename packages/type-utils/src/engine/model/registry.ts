import type {
  DeclarationHandle,
  Driver,
  FileOrigin,
  NodeHandle,
  SignatureHandle,
  SymbolHandle,
  TypeHandle,
} from '../driver';
import { type MappedFile, MappedFiles } from '../mapped/mapped-files';
import { memoizeInMap } from '../memoize';
import { Declaration } from './declaration';
import { ProgramText } from './program-text';
import { Signature } from './signature';
import { TypeSymbol } from './symbol';
import { Type } from './type';
import { type Vocabulary, vocabularyOf } from './vocabulary';

/** Keeps one wrapper for each handle, so that wrappers compare with `===` and remember answers. */
export class Registry {
  readonly vocabulary: Vocabulary;
  readonly programText: ProgramText;
  /** Set by the layer that showed the compiler its components. */
  mapped = new MappedFiles();
  readonly originOf = memoizeInMap((fileName: string): FileOrigin =>
    this.driver.originOf(this.mapped.compilerNameOf(fileName)),
  );
  readonly #types = new Map<TypeHandle, Type>();
  readonly #symbols = new Map<SymbolHandle, TypeSymbol>();
  readonly #signatures = new Map<SignatureHandle, Signature>();
  readonly #nodes = new Map<NodeHandle, Declaration>();

  constructor(readonly driver: Driver) {
    this.vocabulary = vocabularyOf(driver.enums);
    this.programText = new ProgramText(driver);
  }

  type(handle: TypeHandle): Type;
  type(handle: TypeHandle | undefined): Type | undefined;
  type(handle: TypeHandle | undefined): Type | undefined {
    if (!handle) return undefined;
    let type = this.#types.get(handle);
    if (!type) this.#types.set(handle, (type = new Type(this, handle, this.#types.size)));
    return type;
  }

  symbol(handle: SymbolHandle): TypeSymbol;
  symbol(handle: SymbolHandle | undefined): TypeSymbol | undefined;
  symbol(handle: SymbolHandle | undefined): TypeSymbol | undefined {
    if (!handle) return undefined;
    let symbol = this.#symbols.get(handle);
    if (!symbol) this.#symbols.set(handle, (symbol = new TypeSymbol(this, handle)));
    return symbol;
  }

  /** The members of a type, or the parameters of a signature. */
  siblings(handles: readonly SymbolHandle[]): TypeSymbol[] {
    const symbols = handles.map((handle) => this.symbol(handle));
    for (const symbol of symbols) symbol.fetchTypeWith(handles);
    return symbols;
  }

  signature(handle: SignatureHandle): Signature;
  signature(handle: SignatureHandle | undefined): Signature | undefined;
  signature(handle: SignatureHandle | undefined): Signature | undefined {
    if (!handle) return undefined;
    let signature = this.#signatures.get(handle);
    if (!signature) this.#signatures.set(handle, (signature = new Signature(this, handle)));
    return signature;
  }

  declaration(handle: DeclarationHandle): Declaration {
    return new Declaration(this, handle);
  }

  node(handle: NodeHandle): Declaration {
    let node = this.#nodes.get(handle);
    if (!node) this.#nodes.set(handle, (node = new Declaration(this, handle, handle)));
    return node;
  }

  mappedFileNamed(fileName: string): MappedFile | undefined {
    return this.mappedFileBehind(this.mapped.compilerNameOf(fileName));
  }

  mappedFileBehind(compilerName: string): MappedFile | undefined {
    return this.mapped.behind(compilerName) ?? this.driver.mappedFile?.(compilerName);
  }
}
