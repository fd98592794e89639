import type * as Api from '@typescript/native/sync';

import type { Host } from '../service/host';
import type { DiskAccess, DiskListener } from '../service/observer';
import type { NativeModule } from './load';
import { Route } from './route';
import { Slots } from './slots';
import { Connection } from './wire/connection';
import { startProcess } from './wire/process';

const ALL_ACCESSES: readonly DiskAccess[] = ['content', 'entries', 'kind', 'realpath'];
const LISTINGS: readonly DiskAccess[] = ['entries'];

/** One process of the compiler, and what has been learnt about the rules while it ran. */
export class Session {
  readonly connection: Connection;
  readonly api: Api.API;
  readonly routes = new Route();
  readonly slots: Slots;
  /** Whether the compiler announces every read. That doubles the time to open a small project. */
  readonly announcesAll: boolean;
  #onRead: DiskListener | undefined;

  constructor(
    readonly module: NativeModule,
    { cwd, watchesDisk, isLongLived, runsExternalCode }: Host,
  ) {
    this.announcesAll = watchesDisk && isLongLived;
    const onRead: DiskListener = (access, path) => {
      this.#onRead?.(access, path);
    };
    const accesses = this.announcesAll ? ALL_ACCESSES : LISTINGS;
    const listening = watchesDisk ? { onRead, accesses } : undefined;
    this.connection = new Connection(startProcess(module, cwd, listening, runsExternalCode));
    this.api = new module.api.API({ transport: this.connection });
    this.slots = new Slots(module.ast);
  }

  /** Tells a listener what the compiler reads during some work. */
  reporting<Result>(onRead: DiskListener | undefined, work: () => Result): Result {
    this.#onRead = onRead;
    try {
      return work();
    } finally {
      this.#onRead = undefined;
    }
  }
}
