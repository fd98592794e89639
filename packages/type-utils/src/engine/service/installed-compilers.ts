import { isClassic } from '../classic/versions';
import { findInstalled, type InstalledPackage } from '../installed-package';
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

  /** The folder's `typescript`, whatever its version: the one that its tsconfig was written for. */
  own(directory: string): InstalledPackage | undefined {
    return this.#lookUps.get(`own ${directory}`, () => findInstalled('typescript', directory));
  }

  /** Undefined where the one that we ship has to serve. */
  classic(directory: string): InstalledPackage | undefined {
    return [directory, this.#host.cwd].map((from) => this.own(from)).find(isClassic);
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

  /** For a compiler that seemed usable, and then did not start. */
  reject(installed: InstalledPackage, complaint: string): void {
    this.#complaints.set(keyOf(installed), complaint);
  }

  #natives(directory: string): InstalledPackage[] {
    return [directory, this.#host.cwd].flatMap((from) =>
      this.#lookUps.get(`native ${from}`, () => findNatives(from)),
    );
  }

  #complaintAbout(installed: InstalledPackage): string | undefined {
    const key = keyOf(installed);
    if (!this.#complaints.has(key)) {
      this.#complaints.set(
        key,
        this.#host.observed(() => whyUnusable(installed)),
      );
    }
    return this.#complaints.get(key);
  }
}

function keyOf({ version, directory }: InstalledPackage): string {
  return `${version} ${directory}`;
}
