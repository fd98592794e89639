import Module from 'node:module';

import { trackArguments, trackVariables } from './environment';
import { trackEscapes } from './escapes';
import { trackFiles, trackModules } from './files';
import { Patches } from './patches';
import { Threads } from './threads';

/**
 * Reports to the current recorder each way in which a config or a rule can learn about the world. It
 * does so by replacing functions of Node, and is the only code that does.
 */
export class Tracker {
  readonly #patches = new Patches();
  readonly #threads = new Threads();

  install(): void {
    const patches = this.#patches;
    trackFiles(patches);
    trackModules(patches);
    trackVariables(patches);
    trackArguments(patches);
    trackEscapes(patches);
    this.#threads.track(patches, () => Module.createRequire(__filename).resolve('./thread'));
    Module.syncBuiltinESMExports();
  }

  /** Makes sure that the recorders have heard of all that was read so far. */
  flush(): void {
    this.#threads.collect();
  }

  remove(): void {
    this.#patches.undo();
    Module.syncBuiltinESMExports();
  }
}
