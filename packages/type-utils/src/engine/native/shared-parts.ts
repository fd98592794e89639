import type * as Api from '@typescript/native/sync';

/** Ids that the API keeps on its objects but does not declare. Without them we only ask more often. */
interface Hints {
  readonly target?: number;
  readonly symbol?: { readonly id?: number; readonly file?: string };
}

/** What many instantiations have in common is asked of the first one only. */
export class SharedParts {
  readonly #targets = new Map<number, Api.Type | undefined>();
  readonly #symbols = new Map<string, Api.Symbol | undefined>();
  readonly #generics = new Map<number, Api.Signature | undefined>();

  targetOf(type: Api.Type, ask: () => Api.Type | undefined): Api.Type | undefined {
    return once(this.#targets, (type as Hints).target, ask);
  }

  symbolOf(type: Api.Type, ask: () => Api.Symbol | undefined): Api.Symbol | undefined {
    const { id, file = '' } = (type as Hints).symbol ?? {};
    return once(this.#symbols, typeof id === 'number' ? `${file} ${String(id)}` : undefined, ask);
  }

  genericOf(
    signature: Api.Signature,
    ask: () => Api.Signature | undefined,
  ): Api.Signature | undefined {
    return once(this.#generics, (signature as Hints).target, ask);
  }
}

function once<Id, Part>(parts: Map<Id, Part>, id: Id | undefined, ask: () => Part): Part {
  if (id === undefined) return ask();
  if (!parts.has(id)) parts.set(id, ask());
  return parts.get(id) as Part;
}
