import type * as Api from '@typescript/native/sync';

import type { NativeModule } from './load';
import { Route } from './route';
import { Slots } from './slots';
import { Connection } from './wire/connection';
import { startProcess } from './wire/process';

/** One process of the compiler, and what has been learnt about the rules while it ran. */
export class Session {
  readonly connection: Connection;
  readonly api: Api.API;
  readonly routes = new Route();
  readonly slots: Slots;

  constructor(readonly module: NativeModule) {
    this.connection = new Connection(startProcess(module));
    this.api = new module.api.API({ transport: this.connection });
    this.slots = new Slots(module.ast);
  }
}
