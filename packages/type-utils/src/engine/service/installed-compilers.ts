import { findClassic } from '../classic/find';
import type { InstalledPackage } from '../installed-package';
import { findNatives, whyUnusable } from '../native/find';
import type { Host } from './host';
import type { LookUps } from './look-ups';

/** Finds the compilers that a folder can use: its own, or else those of the working directory. */
export class InstalledCompilers {
  readonly #host: Host;
  readonly #lookUps: LookUps;
  readonly #complaints = new Map<string, string | undefined>();

  constructor(host: Host, lookUps: LookUps) {
    this.#host = host;
    this.#lookUps = lookUps;
  }

  /** Undefined where the one that we ship has to serve. */
  classic(directory: string): InstalledPackage | undefined {
    const own = (from: string): InstalledPackage | undefined =>
      this.#lookUps.get(`classic ${from}`, () => findClassic(from));
    return own(directory) ?? own(this.#host.cwd);
  }

  /** A TypeScript 7 that we can talk to. */
  native(directory: string): InstalledPackage | undefined {
    return this.#natives(directory).find((each) => this.#complaintAbout(each) === undefined);
  }

  /** Why the TypeScript 7 that is installed cannot serve, and the remedy. */
  complaintAboutNative(directory: string): string | undefined {
    const [nearest] = this.#natives(directory);
    return nearest && this.#complaintAbout(nearest);
  }

  #natives(directory: string): InstalledPackage[] {
    return [directory, this.#host.cwd].flatMap((from) =>
      this.#lookUps.get(`native ${from}`, () => findNatives(from)),
    );
  }

  #complaintAbout(installed: InstalledPackage): string | undefined {
    const key = `${installed.version} ${installed.directory}`;
    if (!this.#complaints.has(key)) {
      this.#complaints.set(
        key,
        this.#host.observed(() => whyUnusable(installed)),
      );
    }
    return this.#complaints.get(key);
  }
}
