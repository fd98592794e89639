import type * as Proto from '@typescript/native/proto';

import type { NodeQuestions } from '../driver';
import type { Lookahead, Subject } from './lookahead';
import { type NodeInquiry, NodeQuestion } from './node-question';
import type { Slots } from './slots';
import type { Handles, RemoteSignature, RemoteSymbol, RemoteType } from './wire/handles';
import type { NodeTable } from './wire/node-table';
import type { Outbox } from './wire/outbox';

/** Answers about the nodes of a file that is being linted. Making it requests the usual ones. */
export class FileQuestions implements NodeQuestions<number> {
  readonly #handles: Handles;
  readonly #types: NodeQuestion<RemoteType>;
  readonly #symbols: NodeQuestion<RemoteSymbol>;
  readonly #signatures: NodeQuestion<RemoteSignature>;
  readonly #contextualTypes: NodeQuestion<RemoteType>;

  constructor(
    readonly table: NodeTable,
    slots: Slots,
    outbox: Outbox,
    lookahead: Lookahead<Handles>,
  ) {
    const handles = lookahead.context;
    this.#handles = handles;
    const file = { fileId: table.fileId, ...slots.sort(table) };
    const open = <Answer extends Subject>(inquiry: NodeInquiry<Answer>): NodeQuestion<Answer> =>
      new NodeQuestion(inquiry, file, outbox, lookahead);
    const readType = (data: Proto.TypeResponse): RemoteType => handles.type(data);
    this.#types = open({
      number: 0,
      method: 'getTypeAtLocations',
      weight: 1,
      takesMany: true,
      read: readType,
    });
    this.#symbols = open({
      number: 1,
      method: 'getSymbolsAtLocations',
      weight: 4,
      takesMany: true,
      read: (data: Proto.ProtocolSymbolResponse) => handles.symbol(data),
    });
    this.#signatures = open({
      number: 2,
      method: 'getResolvedSignature',
      weight: 2,
      takesMany: false,
      read: (data: Proto.SignatureResponse) => handles.signature(data),
    });
    this.#contextualTypes = open({
      number: 3,
      method: 'getContextualType',
      weight: 2,
      takesMany: false,
      read: readType,
    });
  }

  typeAt(row: number): RemoteType | undefined {
    return this.#types.ask(row);
  }

  symbolAt(row: number): RemoteSymbol | undefined {
    return this.#symbols.ask(row);
  }

  signatureAt(row: number): RemoteSignature | undefined {
    return this.#handles.resolved(this.#signatures.ask(row));
  }

  contextualTypeAt(row: number): RemoteType | undefined {
    return this.#contextualTypes.ask(row);
  }
}
