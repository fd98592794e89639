import type * as Proto from '@typescript/native/proto';

import type { DeclarationHandle, SymbolHandle, TypeHandle } from '../../driver';
import { Subject } from '../lookahead';
import type { NativeModule } from '../load';
import type { Outbox } from './outbox';

/** A node of any file, which the compiler writes as `index.kind.#file.path`. */
export class RemoteDeclaration implements DeclarationHandle {
  readonly index: number;
  readonly kind: number;
  readonly fileId: string;
  readonly path: string;

  constructor(text: string) {
    const [index = '', kind = '', fileId = ''] = text.split('.', 3);
    this.index = Number(index);
    this.kind = Number(kind);
    this.fileId = fileId;
    this.path = text.slice(index.length + kind.length + fileId.length + 3);
  }
}

export class RemoteType extends Subject implements TypeHandle {
  readonly id: number;
  readonly flags: number;
  readonly objectFlags: number;

  constructor(
    readonly data: Proto.TypeResponse,
    sort: number,
  ) {
    super(sort);
    this.id = data.id;
    this.flags = data.flags;
    this.objectFlags = data.objectFlags ?? 0;
  }

  get isThisType(): boolean | undefined {
    return this.data.isThisType;
  }

  get texts(): readonly string[] | undefined {
    return this.data.texts;
  }
}

export class RemoteSymbol extends Subject implements SymbolHandle {
  readonly id: number;
  readonly flags: number;
  readonly declarations: readonly string[] | undefined;

  /** @param owner The JSON that names the symbol in a request, up to its id. */
  constructor(
    { reference, flags, declarations }: Proto.ProtocolSymbolResponse,
    readonly name: string,
    readonly owner: string,
  ) {
    super(lowestBit(flags) + 32 * Number(reference.file === undefined));
    this.id = reference.id;
    this.flags = flags;
    this.declarations = declarations;
  }
}

export class RemoteSignature extends Subject {
  constructor(readonly data: Proto.SignatureResponse) {
    super(Number(data.target !== undefined) + 2 * Number(data.typeParameters !== undefined));
  }
}

/** One object for each type, symbol and signature that the compiler has told of. */
export class Handles {
  readonly types = new Map<number, RemoteType>();
  readonly symbols = new Map<number, RemoteSymbol>();
  readonly signatures = new Map<number, RemoteSignature>();
  /** By the id of the file that owns a symbol. Those that the checker makes have none. */
  readonly #owners = new Map<string | undefined, string>();
  readonly #ast: NativeModule['ast'];
  readonly #objectFlag: number;
  readonly #outbox: Outbox;
  #unknownSymbolId?: number;
  #unknownSignatureId?: number;

  constructor({ api, ast }: NativeModule, outbox: Outbox) {
    this.#outbox = outbox;
    this.#ast = ast;
    this.#objectFlag = api.TypeFlags.Object;
  }

  /** Of the symbol that stands for an import that did not resolve. */
  get unknownSymbolId(): number {
    return (this.#unknownSymbolId ??= this.#outbox.ask('getWellKnownSymbols').unknown);
  }

  /** Undefined for the signature that stands for a call that did not resolve. */
  resolved(signature: RemoteSignature | undefined): RemoteSignature | undefined {
    this.#unknownSignatureId ??= this.#outbox.ask('getWellKnownSignatures').unknown;
    return signature?.data.id === this.#unknownSignatureId ? undefined : signature;
  }

  type(data: Proto.TypeResponse): RemoteType {
    let type = this.types.get(data.id);
    if (!type) this.types.set(data.id, (type = new RemoteType(data, this.#sortOf(data))));
    return type;
  }

  symbol(data: Proto.ProtocolSymbolResponse): RemoteSymbol {
    const { reference, name } = data;
    let symbol = this.symbols.get(reference.id);
    if (!symbol) {
      const spelt = name.startsWith('__')
        ? this.#ast.symbolName({ escapedName: name } as never)
        : name;
      symbol = new RemoteSymbol(data, spelt, this.#ownerOf(reference));
      this.symbols.set(reference.id, symbol);
    }
    return symbol;
  }

  signature(data: Proto.SignatureResponse): RemoteSignature {
    let signature = this.signatures.get(data.id);
    if (!signature) this.signatures.set(data.id, (signature = new RemoteSignature(data)));
    return signature;
  }

  /** The JSON that names a symbol in a request, unless no symbol of its file has been seen. */
  referenceTo({ file, id }: Proto.CompactSymbolReference): string | undefined {
    const owner = this.#owners.get(file);
    return owner && `${owner}${String(id)}}`;
  }

  /** The low byte of an object type's flags says what kind of object it is. */
  #sortOf({ flags, objectFlags = 0 }: Proto.TypeResponse): number {
    return flags === this.#objectFlag ? 32 + (objectFlags & 0xff) : lowestBit(flags);
  }

  #ownerOf(reference: Proto.ProtocolSymbolReference): string {
    const key = reference.file?.nodeId;
    let owner = this.#owners.get(key);
    if (owner === undefined) {
      owner = `${JSON.stringify({ ...reference, id: undefined }).slice(0, -1)},"id":`;
      this.#owners.set(key, owner);
    }
    return owner;
  }
}

function lowestBit(flags: number): number {
  return 31 - Math.clz32(flags & -flags || 1);
}
