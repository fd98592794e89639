import type * as Api from '@typescript/native/sync';

import type { OpenFile } from '../driver';
import { FileQuestions } from './file-questions';
import type { Lookahead } from './lookahead';
import type { Session } from './session';
import type { Handles } from './wire/handles';
import { type EncodedFile, NodeTable } from './wire/node-table';
import type { Outbox } from './wire/outbox';

/** Opens the files of one program for linting, and lets the compiler start on one that is foreseen. */
export class LintedFiles {
  readonly #session: Session;
  readonly #program: Api.Program;
  readonly #outbox: Outbox;
  readonly #lookahead: Lookahead<Handles>;
  /** The files whose trees the client holds, because a declaration in them was read. */
  readonly #fetched = new Set<string>();
  #foreseen?: { readonly fileName: string; questions?: FileQuestions };
  /** Whether the rules wanted types for the latest file, and so are likely to for the next. */
  #isInDemand = false;

  constructor(
    session: Session,
    program: Api.Program,
    outbox: Outbox,
    lookahead: Lookahead<Handles>,
  ) {
    this.#session = session;
    this.#program = program;
    this.#outbox = outbox;
    this.#lookahead = lookahead;
  }

  /** @returns A function to call now and then, each time letting the compiler take another step. */
  foresee(fileName: string): (() => void) | undefined {
    if (!this.#isInDemand) return undefined;
    this.#isInDemand = false;
    const foreseen: { fileName: string; questions?: FileQuestions } = { fileName };
    this.#foreseen = foreseen;
    const step = (): void => {
      foreseen.questions ??= this.#begin(fileName);
      this.#outbox.advance();
    };
    if (this.#fetched.has(fileName)) step();
    else {
      const params = JSON.stringify({ ...this.#outbox.scope, file: fileName });
      this.#session.connection.foresee('getSourceFile', params);
    }
    return step;
  }

  treeAt(path: string): EncodedFile | undefined {
    this.#fetched.add(path);
    return this.#program.getSourceFileByPath(path as never) as EncodedFile | undefined;
  }

  open(fileName: string): OpenFile<number> | undefined {
    const foreseen = this.#foreseen?.fileName === fileName ? this.#foreseen.questions : undefined;
    this.#foreseen = undefined;
    this.#isInDemand = true;
    const questions = foreseen ?? this.#begin(fileName);
    this.#outbox.advance();
    return questions && { tree: questions.table, questions };
  }

  #begin(fileName: string): FileQuestions | undefined {
    const file = this.#program.getSourceFile(fileName);
    if (!file) return undefined;
    this.#outbox.clear();
    this.#lookahead.endFile();
    const table = new NodeTable(file, this.#session.module.ast);
    return new FileQuestions(table, this.#session.slots, this.#outbox, this.#lookahead);
  }
}
